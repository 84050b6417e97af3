import type { AccountId, StoreId } from '@tandian/kernel';
import type { StorePorts } from '../ports';

export interface RemoveClerkCommand {
  storeId: StoreId;
  ownerId: AccountId;
  clerkId: AccountId;
}

export const removeClerk =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId, ownerId, clerkId }: RemoveClerkCommand): Promise<void> => {
    await stores.update(storeId, (store) => store.removeClerk(ownerId, clerkId));
  };
