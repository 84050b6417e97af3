import type { AccountId } from '@tandian/kernel';

export interface Suspensions {
  /**
   * Gives `work` the time since which each account is suspended, or null for one that is not. None of them
   * can be suspended or reinstated until it has ended.
   */
  whileUnchanged<Result>(
    ids: readonly AccountId[],
    work: (sinceOf: (id: AccountId) => Date | null) => Promise<Result>,
  ): Promise<Result>;
}
