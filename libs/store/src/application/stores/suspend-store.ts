import type { StoreId } from '@tandian/kernel';
import type { StorePorts } from '../ports';
import { type StoreDto, toStoreDto } from '../store-dto';

export const suspendStore =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId, note }: { storeId: StoreId; note: string }): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.suspend(note))).state, 'staff');

export const reinstateStore =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId }: { storeId: StoreId }): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.reinstate())).state, 'staff');
