import type { WordList } from '@tandian/kernel';

export interface AccountRules {
  readonly codeLifetimeMinutes: number;
  readonly maxWrongGuesses: number;
  readonly guessWindowMinutes: number;
  readonly codesPerPhonePerMinute: number;
  readonly codesPerPhonePerDay: number;
  readonly codesPerAddressPerHour: number;
  readonly codesPerDay: number;
  /** Where codes may be sent. Texts to costly destinations are a well-known fraud. */
  readonly smsCountries: readonly string[];
  readonly proofRequired: boolean;
  readonly wordList: WordList;
  readonly sessionDays: number;
  readonly staffSessionHours: number;
  readonly maxMembers: number;
  /** How long a phone or profile that an account gave up still leads back to it. */
  readonly daysToRemember: number;
}
