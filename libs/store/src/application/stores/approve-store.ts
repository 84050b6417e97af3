import type { StoreId } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface ApproveStoreCommand {
  storeId: StoreId;
}

export const approveStore =
  ({ stores, clock }: Pick<StorePorts, 'stores' | 'clock'>) =>
  async ({ storeId }: ApproveStoreCommand): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.approve(clock.now()))).state, 'staff');
