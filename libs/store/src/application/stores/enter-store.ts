import type { Viewer } from '@tandian/kernel';
import { repToCredit } from '../../domain/field-rep/field-rep';
import type { StoreDetails } from '../../domain/store/premises';
import { Store } from '../../domain/store/store';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';
import { checkPhotos } from './check-photos';

export interface EnterStoreCommand {
  by: Viewer;
  details: StoreDetails;
}

export const enterStore =
  ({
    stores,
    fieldReps,
    people,
    uploads,
    clock,
  }: Pick<StorePorts, 'stores' | 'fieldReps' | 'people' | 'uploads' | 'clock'>) =>
  async ({ by, details }: EnterStoreCommand): Promise<StoreDto> => {
    await checkPhotos(uploads, by.accountId, details);
    const repId = repToCredit(await fieldReps.findAll(), details);
    return people.whilePresent(by.accountId, async (owner) => {
      const store = Store.enter(owner, details, repId, clock.now());
      await stores.add(store);
      return toStoreDto(store.state, by.party);
    });
  };
