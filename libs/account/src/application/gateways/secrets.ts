import type { PhoneNumber } from '@tandian/kernel';
import type { Password } from '../../domain/account/password';

export interface Secrets {
  newCode(): string;
  digestCode(phone: PhoneNumber, code: string): string;
  hashPassword(password: Password): Promise<string>;
  /** Takes as long without a hash as with one, so that timing does not tell who has an account. */
  passwordMatches(typed: string, hash: string | null | undefined): Promise<boolean>;
}
