import type { StoreId } from '@tandian/kernel';
import type { StorePorts } from '../ports';
import { type StoreDto, toStoreDto } from '../store-dto';

export interface ApproveStoreCommand {
  storeId: StoreId;
}

export const approveStore =
  ({ stores, clock }: Pick<StorePorts, 'stores' | 'clock'>) =>
  async ({ storeId }: ApproveStoreCommand): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.approve(clock.now()))).state, 'staff');
