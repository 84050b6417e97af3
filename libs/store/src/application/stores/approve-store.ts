import type { StoreId, Viewer } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface ApproveStoreCommand {
  storeId: StoreId;
  by: Viewer;
}

export const approveStore =
  ({ stores, clock }: Pick<StorePorts, 'stores' | 'clock'>) =>
  async ({ storeId, by }: ApproveStoreCommand): Promise<StoreDto> =>
    toStoreDto((await stores.update(storeId, (it) => it.approve(by, clock.now()))).state, by.party);
