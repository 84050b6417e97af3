import { found, type ImageId, NotFound, type Viewer } from '@tandian/kernel';
import { isPublic, isVisibleTo } from '../domain/image-access';
import type { ImageFile, ImageSize, MediaPorts } from './ports';

export interface OpenImageQuery {
  imageId: ImageId;
  size: ImageSize;
  /** Absent for a request without a token. */
  by?: Viewer;
  /** Images that another context shows to this viewer, such as the other side's evidence. */
  shared?: readonly ImageId[];
}

const subject = { en: 'image', zh: '图片' };

export const openImage =
  ({ images }: MediaPorts) =>
  async ({ imageId, size, by, shared = [] }: OpenImageQuery): Promise<ImageFile> => {
    const image = found((await images.find([imageId]))[0], subject);
    if (!isVisibleTo(by, image) && !shared.includes(imageId)) throw NotFound(subject);
    return { ...found(await images.open(imageId, size), subject), cacheForever: isPublic(image) };
  };
