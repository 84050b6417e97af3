import type { AccountId } from '@tandian/kernel';

export interface Merchants {
  /** Runs `work` in a transaction during which the account cannot be deleted. Refuses if it has been. */
  whilePresent<Result>(id: AccountId, work: () => Promise<Result>): Promise<Result>;
  /** A nickname or a masked phone, for a receipt of someone who has no billing details. */
  nameOf(id: AccountId): Promise<string | null>;
}
