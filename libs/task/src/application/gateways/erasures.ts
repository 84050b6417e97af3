import type { AccountId, TaskId } from '@tandian/kernel';

export interface Erasure {
  readonly accountId: AccountId;
  /** The last task that has been erased so far. */
  readonly after?: TaskId;
}

export interface Erasures {
  /** Has the erasure go on in a later transaction, provided that the present one commits. */
  continueLater(erasure: Erasure): Promise<void>;
}
