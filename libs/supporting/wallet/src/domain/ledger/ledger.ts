import type { Money } from '@tandian/kernel';
import type { EscrowEvent } from './escrow';
import type { Forfeited } from './forfeit';
import type { LedgerAccount } from './ledger-account';
import type { Posting, PostingKind } from './posting';

export type LedgerEvent = EscrowEvent | Forfeited;

export interface Ledger {
  /** Does nothing if the key is there already. Refuses with `insufficient_funds`. */
  post(posting: Posting, event?: LedgerEvent): Promise<void>;
  /** What the posting with this key moved in all. */
  amountPosted(key: string): Promise<Money>;
  hasEntry(account: LedgerAccount, kind: PostingKind): Promise<boolean>;
  /** Lets `work` go by a balance that nothing else can change meanwhile. */
  withBalance<Result>(
    account: LedgerAccount,
    work: (balance: Money) => Promise<Result>,
  ): Promise<Result>;
  /** Keeps others from changing these accounts until `work` has committed. */
  whileLocked<Result>(
    accounts: readonly LedgerAccount[],
    work: () => Promise<Result>,
  ): Promise<Result>;
}
