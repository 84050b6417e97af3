import type { StoreId, Viewer } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface SuspendStoreCommand {
  storeId: StoreId;
  by: Viewer;
  note: string;
}

export const suspendStore =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId, by, note }: SuspendStoreCommand): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.suspend(by, note))).state, by.party);
