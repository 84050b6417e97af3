import type { StoreId } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface SuspendStoreCommand {
  storeId: StoreId;
  note: string;
}

export const suspendStore =
  ({ stores }: Pick<StorePorts, 'stores'>) =>
  async ({ storeId, note }: SuspendStoreCommand): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.suspend(note))).state, 'staff');
