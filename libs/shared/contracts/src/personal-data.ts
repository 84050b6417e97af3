import type { AccountId } from '@tandian/kernel';

/** What each context that knows a person tells the account context, for download and deletion. */
export interface PersonalDataFacade {
  /** Lists of records, by a name that no other context uses. */
  exportFor(id: AccountId): Promise<Record<string, unknown[]>>;
  /**
   * For business that starts without `whileUnchanged`: waits for what is in flight, and lets no more
   * start. It runs in the deletion's transaction, so a refused deletion undoes it.
   */
  closeToNewBusiness?(id: AccountId): Promise<void>;
  /** What has to end before the account can be deleted: `money`, `orders` or `tasks`. */
  findOpenBusiness?(id: AccountId): Promise<string[]>;
}
