import type { AccountId, StoreId } from '@tandian/kernel';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';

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
