import { type Context, type PlatformFor, wire, type Wired } from '@tandian/context';
import { accountEvents } from '@tandian/contracts';
import { subscribe } from '@tandian/events';
import type { Uploads } from '@tandian/kernel';
import { imageStore } from './adapters/image-store';
import { renderWithSharp } from './adapters/sharp-renderer';
import { assertUploaded } from './application/assert-uploaded';
import { eraseImages } from './application/erase-images';
import type { MediaPorts } from './application/images';
import { openImage } from './application/open-image';
import { uploadImage } from './application/upload-image';

const useCases = { uploadImage, openImage };

export type MediaUseCases = Wired<typeof useCases>;

export function mediaContext(platform: PlatformFor<'image'>): Context<MediaUseCases, Uploads> {
  const ports: MediaPorts = { images: imageStore(platform), render: renderWithSharp };
  return {
    useCases: wire(useCases, ports),
    facade: {
      assertUploaded: assertUploaded(ports),
      digestOf: async (id) => (await ports.images.find([id]))[0]?.digest ?? id,
    },
    subscriptions: [subscribe('media.erase-person', accountEvents.deleted, eraseImages(ports))],
    personalData: { exportFor: async (id) => ({ images: await ports.images.findAllOf(id) }) },
  };
}
