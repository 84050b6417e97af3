import { UnknownImage, type Uploads } from '@tandian/kernel';
import type { MediaPorts } from './ports';

export const assertUploaded =
  ({ images }: MediaPorts): Uploads['assertUploaded'] =>
  async (by, purpose, given) => {
    const ids = [...new Set(given.flatMap((id) => id ?? []))];
    if (ids.length === 0) return;
    const own = (await images.find(ids)).filter(
      (image) => image.ownerId === by && image.purpose === purpose,
    );
    if (own.length < ids.length) throw UnknownImage(purpose);
  };
