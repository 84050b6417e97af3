import type { AccountId, StoreId } from '@tandian/kernel';
import type { StoreDetails } from '../../domain/store/premises';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';
import { checkPhotos } from './check-photos';

export interface EditStoreCommand {
  storeId: StoreId;
  ownerId: AccountId;
  changes: Partial<StoreDetails>;
}

export const editStore =
  ({ stores, uploads, clock }: Pick<StorePorts, 'stores' | 'uploads' | 'clock'>) =>
  async ({ storeId, ownerId, changes }: EditStoreCommand): Promise<StoreDto> => {
    await checkPhotos(uploads, ownerId, changes, (await stores.get(storeId)).state);
    const store = await stores.update(storeId, (it) => it.edit(ownerId, changes, clock.now()));
    return toStoreDto(store.state, 'merchant');
  };
