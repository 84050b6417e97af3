export { imageDto } from './application/dto/image-dto';
export { imageSizes, MAX_IMAGE_BYTES } from './application/ports';
export { HeicNotSupported, NotAnImage, TooManyPixels } from './domain/image-access';
export * from './media-context';
