import { type AccountId, type ImagePurpose, newId } from '@tandian/kernel';
import type { ImageDto, MediaPorts } from './images';

export interface UploadImageCommand {
  ownerId: AccountId;
  purpose: ImagePurpose;
  upload: Buffer;
}

export const uploadImage =
  ({ images, render }: MediaPorts) =>
  async ({ ownerId, purpose, upload }: UploadImageCommand): Promise<ImageDto> => {
    const { files, digest, width, height } = await render(upload);
    const image = { id: newId<'image'>(), purpose, width, height };
    await images.add({ ...image, ownerId, digest }, files);
    return image;
  };
