import { type ImagePurpose, newId, type Viewer } from '@tandian/kernel';
import { ownerOfUpload } from '../domain/image-access';
import type { ImageDto } from './dto/image-dto';
import type { MediaPorts } from './ports';

export interface UploadImageCommand {
  by: Viewer;
  purpose: ImagePurpose;
  upload: Buffer;
}

export const uploadImage =
  ({ images, render }: MediaPorts) =>
  async ({ by, purpose, upload }: UploadImageCommand): Promise<ImageDto> => {
    const { files, digest, width, height } = await render(upload);
    const image = { id: newId<'image'>(), purpose, width, height };
    await images.add({ ...image, ownerId: ownerOfUpload(by, purpose), digest }, files);
    return image;
  };
