import type { AccountId, StoreId } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface CloseStoreCommand {
  storeId: StoreId;
  ownerId: AccountId;
}

export const closeStore =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId, ownerId }: CloseStoreCommand): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.close(ownerId))).state, 'merchant');
