import type { StoreId, Viewer } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface ApproveStoreCommand {
  storeId: StoreId;
  by: Viewer;
  /** The one that the reviewer saw. */
  revision?: number;
}

export const approveStore =
  ({ stores, clock }: Pick<StorePorts, 'stores' | 'clock'>) =>
  async ({ storeId, by, revision }: ApproveStoreCommand): Promise<StoreDto> =>
    toStoreDto(
      (await stores.update(storeId, (it) => it.approve(by, clock.now(), revision))).state,
      by.party,
    );
