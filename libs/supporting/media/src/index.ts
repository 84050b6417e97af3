export { imageDto, imageSizes, MAX_IMAGE_BYTES } from './application/images';
export { HeicNotSupported, NotAnImage, TooManyPixels } from './domain/image-access';
export * from './media-context';
