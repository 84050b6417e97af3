import type { AccountId } from '@tandian/kernel';

/** Lists by a name that no other context uses. One that can be long is read as it is sent. */
export type PersonalRecords = Record<string, unknown[] | AsyncIterable<unknown>>;

/** What each context that knows a person tells the account context, for download and deletion. */
export interface PersonalDataFacade {
  exportFor(id: AccountId): PersonalRecords | Promise<PersonalRecords>;
  /**
   * For business that starts without `whileUnchanged`: waits for what is in flight, and lets no more
   * start. It runs in the deletion's transaction, so a refused deletion undoes it.
   */
  closeToNewBusiness?(id: AccountId): Promise<void>;
  /** What has to end before the account can be deleted: `money`, `orders` or `tasks`. */
  findOpenBusiness?(id: AccountId): Promise<string[]>;
}
