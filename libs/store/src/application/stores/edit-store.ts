import type { StoreId, Viewer } from '@tandian/kernel';
import type { StoreDetails } from '../../domain/store/premises';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';
import { checkPhotos } from './check-photos';

export interface EditStoreCommand {
  storeId: StoreId;
  by: Viewer;
  changes: Partial<StoreDetails>;
}

export const editStore =
  ({ stores, uploads, clock }: Pick<StorePorts, 'stores' | 'uploads' | 'clock'>) =>
  async ({ storeId, by, changes }: EditStoreCommand): Promise<StoreDto> => {
    await checkPhotos(uploads, by.accountId, changes, (await stores.get(storeId)).state);
    const store = await stores.update(storeId, (it) => it.edit(by, changes, clock.now()));
    return toStoreDto(store.state, by.party);
  };
