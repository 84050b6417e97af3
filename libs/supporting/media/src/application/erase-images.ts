import type { AccountId } from '@tandian/kernel';
import { outlivesItsOwner } from '../domain/image-access';
import type { MediaPorts } from './ports';

export const eraseImages =
  ({ images }: MediaPorts) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    for (const image of await images.findAllOf(accountId)) {
      if (!outlivesItsOwner(image)) await images.erase(image.id);
    }
  };
