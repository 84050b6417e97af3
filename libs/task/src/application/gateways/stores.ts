import type { AccountId, StoreId, Viewer } from '@tandian/kernel';
import type { Venue } from '../../domain/offer/offer';
import type { Till } from '../../domain/redemption/redemption';

/** Asked for each time, since a store may change these without review. */
interface StoreContact {
  readonly phone: string | null;
  readonly phoneExtension: string | null;
  readonly openingHours: string | null;
}

export interface Stores {
  getContact(id: StoreId): Promise<StoreContact>;
  getVenue(id: StoreId): Promise<Venue>;
  /** The owner and the clerks. */
  findPeopleOf(id: StoreId): Promise<readonly AccountId[]>;
  findTills(ids: readonly StoreId[]): Promise<Till[]>;
  findCitiesOf(ids: readonly StoreId[]): Promise<string[]>;
  findWorkplaces(accountId: AccountId): Promise<StoreId[]>;
  findStoresServedBy(by: Viewer): Promise<StoreId[]>;
}
