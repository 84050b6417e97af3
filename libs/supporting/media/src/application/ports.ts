import type { AccountId, ImageId } from '@tandian/kernel';
import type { Readable } from 'node:stream';
import type { ImageDto } from './dto/image-dto';

export const imageSizes = ['full', 'thumbnail'] as const;
export type ImageSize = (typeof imageSizes)[number];

export const MAX_IMAGE_BYTES = 20 * 1024 * 1024;

export interface StoredImage extends ImageDto {
  readonly ownerId: AccountId;
  readonly digest: string | null;
}

export interface Renditions {
  readonly digest: string;
  readonly width: number;
  readonly height: number;
  readonly files: Readonly<Record<ImageSize, Buffer>>;
}

export interface ImageFile {
  readonly contentType: string;
  readonly content: Readable;
  readonly cacheForever: boolean;
}

export interface MediaPorts {
  /** Upright, without metadata, and in the sizes that clients show. Refuses what is no image. */
  readonly render: (upload: Buffer) => Promise<Renditions>;
  readonly images: {
    add(image: StoredImage, files: Renditions['files']): Promise<void>;
    find(ids: readonly ImageId[]): Promise<StoredImage[]>;
    findAllOf(ownerId: AccountId): Promise<StoredImage[]>;
    open(id: ImageId, size: ImageSize): Promise<Omit<ImageFile, 'cacheForever'> | undefined>;
    erase(id: ImageId): Promise<void>;
  };
}
