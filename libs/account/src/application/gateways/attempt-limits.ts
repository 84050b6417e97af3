import type { PhoneNumber } from '@tandian/kernel';

/** Each counts one attempt, and refuses with `too_many_requests` past the limit. */
export interface AttemptLimits {
  countCode(phone: PhoneNumber, address: string): Promise<void>;
  countPassword(login: string, address: string): Promise<void>;
  countSignUp(address: string): Promise<void>;
}
