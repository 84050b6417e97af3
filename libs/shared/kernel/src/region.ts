import type { CountryCode } from './phone-number';

/** Where a deployment does business. */
export interface Region {
  /** The home of phone numbers without a country code, and of business licences. */
  readonly country: CountryCode;
  readonly currency: string;
  /** How many decimals the minor unit stands for: with 2, an amount of 1990 is 19.90. It never changes. */
  readonly decimals: number;
  readonly timeZone: string;
}
