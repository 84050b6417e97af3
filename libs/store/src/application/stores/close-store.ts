import type { StoreId, Viewer } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface CloseStoreCommand {
  storeId: StoreId;
  by: Viewer;
}

export const closeStore =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId, by }: CloseStoreCommand): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.close(by))).state, by.party);
