import type { AccountId, Person } from '@tandian/kernel';
import type { Holder } from '../../domain/ledger/ledger-account';

export interface Holders {
  /** Refuses with `not_found` unless the account has that role. */
  get(holder: Holder): Promise<Person>;
  /** Refuses a wrong code, and counts it against the phone. */
  confirmByCode(accountId: AccountId, code: string): Promise<void>;
}
