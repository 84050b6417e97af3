import type { AccountId } from '@tandian/kernel';
import type { AccountHolder } from '../../domain/holder/account-holder';
import type { Holder } from '../../domain/ledger/ledger-account';
import type { Officer } from '../../domain/second-person';

export interface Holders {
  /** Refuses with `not_found` unless the account has that role. */
  get(holder: Holder): Promise<AccountHolder>;
  find(ids: readonly AccountId[]): Promise<AccountHolder[]>;
  /** The accounts that staff find by this word of a search. */
  findIdsByWord(word: string): Promise<AccountId[]>;
  /** Runs `work` in a transaction during which these accounts cannot be suspended, reinstated or deleted. */
  whileUnchanged<Result>(ids: readonly AccountId[], work: () => Promise<Result>): Promise<Result>;
  getOfficer(id: AccountId): Promise<Officer>;
  /** Refuses a wrong code, and counts it against the phone. */
  confirmByCode(accountId: AccountId, code: string): Promise<void>;
}
