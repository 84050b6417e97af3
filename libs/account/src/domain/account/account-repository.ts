import type { AccountId, PhoneNumber, Repository } from '@tandian/kernel';
import type { Account } from './account';
import type { Email } from './email';

/** Remembers the identities that an account gives up, in the same transaction. */
export interface AccountRepository extends Repository<Account, AccountId> {
  findByEmail(email: Email): Promise<Account | undefined>;
  findByPhone(phone: PhoneNumber): Promise<Account | undefined>;
  /** Adds the account unless its phone already has one, and answers with whichever has it. */
  addUnlessPhoneTaken(account: Account): Promise<Account>;
  /** Runs `work` in one transaction, once no business that has begun for these accounts is still in flight. */
  whileLocked<Result>(ids: readonly AccountId[], work: () => Promise<Result>): Promise<Result>;
  findSuccessorIds(formerId: AccountId): Promise<AccountId[]>;
}
