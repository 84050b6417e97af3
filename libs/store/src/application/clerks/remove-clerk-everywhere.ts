import { type AccountId, NotFound, type Viewer } from '@tandian/kernel';
import type { StorePorts } from '../ports';

/** From every store of this merchant's. The clerk keeps their places at the stores of others. */
export const removeClerkEverywhere =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ by, clerkId }: { by: Viewer; clerkId: AccountId }): Promise<void> => {
    const mine = new Set(await stores.findIdsInvolving(by.accountId));
    const shared = (await stores.findIdsInvolving(clerkId)).filter((id) => mine.has(id));
    let removed = 0;
    await stores.updateEach(shared, (store) => {
      const { ownerId, clerkIds } = store.state;
      if (ownerId !== by.accountId || !clerkIds.includes(clerkId)) return;
      store.removeClerk(by, clerkId);
      removed += 1;
    });
    if (removed === 0) throw NotFound({ en: 'clerk', zh: '店员' });
  };
