import type { AccountId, Person, PhoneNumber } from '@tandian/kernel';
import type { PersonDto } from '../dto/person-dto';

export interface People {
  /** Lets `work` start business for someone who cannot be deleted meanwhile. Refuses if they have been. */
  whilePresent<Result>(id: AccountId, work: (person: Person) => Promise<Result>): Promise<Result>;
  /** For a transaction that is open: the answer holds until it ends. */
  isDeleted(id: AccountId): Promise<boolean>;
  /** Answers with a way to name each of these people. */
  describe(ids: readonly AccountId[]): Promise<(id: AccountId) => PersonDto>;
  findMerchant(phone: PhoneNumber): Promise<AccountId | null>;
  /** A clerk can be added before they have ever signed in. */
  enrol(phone: PhoneNumber): Promise<AccountId>;
  /** Refuses with `not_found` for anyone else. */
  assertStaff(id: AccountId): Promise<void>;
}
