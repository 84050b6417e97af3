import type { AccountId, StoreId } from '@tandian/kernel';
import type { StorePorts } from '../ports';
import { type StoreDto, toStoreDto } from '../store-dto';

export interface ResubmitStoreCommand {
  storeId: StoreId;
  ownerId: AccountId;
}

export const resubmitStore =
  ({ stores, clock }: Pick<StorePorts, 'stores' | 'clock'>) =>
  async ({ storeId, ownerId }: ResubmitStoreCommand): Promise<StoreDto> =>
    toStoreDto(
      (await stores.update(storeId, (it) => it.resubmit(ownerId, clock.now()))).state,
      'merchant',
    );
