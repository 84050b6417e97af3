import type { AccountId } from '@tandian/kernel';

/** What each context that knows a person tells the account context, for download and deletion. */
export interface PersonalDataFacade {
  /** Lists of records, by a name that no other context uses. */
  exportFor(id: AccountId): Promise<Record<string, unknown[]>>;
  /** What has to end before the account can be deleted: `money`, `orders` or `tasks`. */
  findOpenBusiness?(id: AccountId): Promise<string[]>;
}
