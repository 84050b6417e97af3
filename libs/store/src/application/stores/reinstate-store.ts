import type { StoreId } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface ReinstateStoreCommand {
  storeId: StoreId;
}

export const reinstateStore =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId }: ReinstateStoreCommand): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.reinstate())).state, 'staff');
