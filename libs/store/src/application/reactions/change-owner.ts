import type { AccountId, StoreId } from '@tandian/kernel';
import type { StorePorts } from '../ports';

export const bindStore =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId, merchantId }: { storeId: StoreId; merchantId: AccountId }): Promise<void> => {
    await stores.update(storeId, (store) => store.bindTo(merchantId));
  };

export const handOverStore =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({
    storeId,
    fromId,
    toId,
  }: {
    storeId: StoreId;
    fromId: AccountId;
    toId: AccountId;
  }): Promise<void> => {
    await stores.update(storeId, (store) => store.handOver(fromId, toId));
  };
