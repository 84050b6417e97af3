import type { PlatformFor } from '@tandian/context';
import type { Prisma } from '@tandian/database';
import {
  type ImageSize,
  imageSizes,
  type MediaPorts,
  type StoredImage,
} from '../../application/ports';

/** The last digits of an id are random, so they spread the files evenly over folders. */
const keyOf = (id: string, size: ImageSize): string => `images/${id.slice(-2)}/${id}-${size}.webp`;

export function sqlImageRepository({
  database,
  files,
  clock,
}: PlatformFor<'image'>): MediaPorts['images'] {
  const findWhere = async (where: Prisma.ImageWhereInput): Promise<StoredImage[]> =>
    (await database.client.image.findMany({ where, omit: { createdAt: true } })) as StoredImage[];

  return {
    // Files come before their row and go before it, so that a crash can be made good by a repeat.
    async add(image, renditions) {
      for (const size of imageSizes) await files.put(keyOf(image.id, size), renditions[size]);
      await database.client.image.createMany({ data: { ...image, createdAt: clock.now() } });
    },
    async erase(id) {
      for (const size of imageSizes) await files.remove(keyOf(id, size));
      await database.client.image.deleteMany({ where: { id } });
    },
    find: (ids) => findWhere({ id: { in: [...ids] } }),
    findAllOf: (ownerId) => findWhere({ ownerId }),
    async open(id, size) {
      const content = await files.open(keyOf(id, size));
      return content && { contentType: 'image/webp', content };
    },
  };
}
