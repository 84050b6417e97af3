import type { Viewer } from '@tandian/kernel';
import { repToCredit } from '../../domain/field-rep/field-rep';
import type { StoreDetails } from '../../domain/store/premises';
import { Store } from '../../domain/store/store';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';
import { checkPhotos } from './check-photos';

export interface ListStoreWithoutOwnerCommand {
  by: Viewer;
  details: StoreDetails;
}

export const listStoreWithoutOwner =
  ({
    stores,
    fieldReps,
    uploads,
    clock,
  }: Pick<StorePorts, 'stores' | 'fieldReps' | 'uploads' | 'clock'>) =>
  async ({ by, details }: ListStoreWithoutOwnerCommand): Promise<StoreDto> => {
    await checkPhotos(uploads, by.accountId, details);
    const store = Store.listWithoutOwner(
      details,
      repToCredit(await fieldReps.findAll(), details),
      clock.now(),
    );
    await stores.add(store);
    return toStoreDto(store.state, by.party);
  };
