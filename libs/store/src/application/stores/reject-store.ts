import type { StoreId, Viewer } from '@tandian/kernel';
import type { StoreRejection } from '../../domain/store/store-life-cycle';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

export interface RejectStoreCommand {
  storeId: StoreId;
  by: Viewer;
  rejection: StoreRejection;
}

export const rejectStore =
  ({ stores, clock }: Pick<StorePorts, 'stores' | 'clock'>) =>
  async ({ storeId, by, rejection }: RejectStoreCommand): Promise<StoreDto> =>
    toStoreDto(
      (await stores.update(storeId, (it) => it.reject(by, rejection, clock.now()))).state,
      by.party,
    );
