import type { StoreId, Viewer } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface ResubmitStoreCommand {
  storeId: StoreId;
  by: Viewer;
}

export const resubmitStore =
  ({ stores, clock }: Pick<StorePorts, 'stores' | 'clock'>) =>
  async ({ storeId, by }: ResubmitStoreCommand): Promise<StoreDto> =>
    toStoreDto(
      (await stores.update(storeId, (it) => it.resubmit(by, clock.now()))).state,
      by.party,
    );
