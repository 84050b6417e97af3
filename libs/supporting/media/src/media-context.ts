import { type Context, type PlatformFor, wire, type Wired } from '@tandian/context';
import type { Uploads } from '@tandian/kernel';
import { sqlImageRepository } from './adapters/persistence/sql-image-repository';
import { renderWithSharp } from './adapters/providers/sharp-renderer';
import { mediaSubscriptions } from './adapters/subscribers/media-subscriptions';
import { assertUploaded } from './application/assert-uploaded';
import { openImage } from './application/open-image';
import type { MediaPorts } from './application/ports';
import { uploadImage } from './application/upload-image';

const useCases = { uploadImage, openImage };

export type MediaUseCases = Wired<typeof useCases>;

export function mediaContext(platform: PlatformFor<'image'>): Context<MediaUseCases, Uploads> {
  const ports: MediaPorts = { images: sqlImageRepository(platform), render: renderWithSharp };
  return {
    useCases: wire(useCases, ports),
    facade: {
      assertUploaded: assertUploaded(ports),
      digestOf: async (id) => (await ports.images.find([id]))[0]?.digest ?? id,
    },
    subscriptions: mediaSubscriptions(ports),
    personalData: { exportFor: async (id) => ({ images: await ports.images.findAllOf(id) }) },
  };
}
