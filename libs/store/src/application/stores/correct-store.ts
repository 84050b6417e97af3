import type { StoreId, Viewer } from '@tandian/kernel';
import type { StoreDetails } from '../../domain/store/premises';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';
import { checkPhotos } from './check-photos';

export interface CorrectStoreCommand {
  storeId: StoreId;
  by: Viewer;
  changes: Partial<StoreDetails>;
}

export const correctStore =
  ({ stores, uploads }: Pick<StorePorts, 'stores' | 'uploads'>) =>
  async ({ storeId, by, changes }: CorrectStoreCommand): Promise<StoreDto> => {
    await checkPhotos(uploads, by.accountId, changes, (await stores.get(storeId)).state);
    const store = await stores.update(storeId, (it) => it.correct(by, changes));
    return toStoreDto(store.state, by.party);
  };
