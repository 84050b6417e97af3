import type { AccountId, PhoneNumber, Repository } from '@tandian/kernel';
import type { Account } from './account';
import type { Email } from './email';

export interface AccountRepository extends Repository<Account, AccountId> {
  findByEmail(email: Email): Promise<Account | undefined>;
  findByPhone(phone: PhoneNumber): Promise<Account | undefined>;
  /** Adds the account unless its phone already has one, and answers with whichever has it. */
  addUnlessPhoneTaken(account: Account): Promise<Account>;
}
