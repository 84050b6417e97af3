import type { AccountId, StoreId } from '@tandian/kernel';
import type { Venue } from '../../domain/offer/offer';

export interface Stores {
  getVenue(id: StoreId): Promise<Venue>;
  /** The owner and the clerks. */
  findPeopleOf(id: StoreId): Promise<readonly AccountId[]>;
  findWorkplaces(accountId: AccountId): Promise<StoreId[]>;
}
