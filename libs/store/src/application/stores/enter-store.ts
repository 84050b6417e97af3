import type { AccountId } from '@tandian/kernel';
import { repToCredit } from '../../domain/field-rep/field-rep';
import type { StoreDetails } from '../../domain/store/premises';
import { Store } from '../../domain/store/store';
import { type StoreDto, toStoreDto } from '../dto/store-dto';
import type { StorePorts } from '../ports';
import { checkPhotos } from './check-photos';

export interface EnterStoreCommand {
  ownerId: AccountId;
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
  async ({ ownerId, details }: EnterStoreCommand): Promise<StoreDto> => {
    await checkPhotos(uploads, ownerId, details);
    const repId = repToCredit(await fieldReps.findAll(), details);
    return people.whilePresent(ownerId, async (owner) => {
      const store = Store.enter(owner, details, repId, clock.now());
      await stores.add(store);
      return toStoreDto(store.state, 'merchant');
    });
  };
