import type { AccountId, StoreId, Viewer } from '@tandian/kernel';
import type { StorePorts } from '../ports';

export interface RemoveClerkCommand {
  storeId: StoreId;
  by: Viewer;
  clerkId: AccountId;
}

export const removeClerk =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId, by, clerkId }: RemoveClerkCommand): Promise<void> => {
    await stores.update(storeId, (store) => store.removeClerk(by, clerkId));
  };
