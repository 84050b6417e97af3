import type { StoreId, Viewer } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface ReinstateStoreCommand {
  storeId: StoreId;
  by: Viewer;
}

export const reinstateStore =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId, by }: ReinstateStoreCommand): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.reinstate(by))).state, by.party);
