import type { AccountId, OrderId, StaffRole, StoreId, TeamRole } from '@tandian/kernel';
import type { Recipient } from '../../domain/notification';

/** What this context needs to know of the others. */
export interface Directory {
  /** Its title and its store, since a chain gives many orders one title. */
  nameOfOrder(id: OrderId): Promise<string>;
  titleOfOrder(id: OrderId): Promise<string>;
  nameOfStore(id: StoreId): Promise<string>;
  customerInboxesOf(id: AccountId): Promise<Recipient[]>;
  membersWith(merchantId: AccountId, role: TeamRole): Promise<Recipient[]>;
  nameOfBusiness(ownerId: AccountId): Promise<string>;
  staffWith(roles: readonly StaffRole[]): Promise<Recipient[]>;
  nameOfStaff(id: AccountId): Promise<string>;
}
