import type { CountryCode } from './phone-number';

/** Where a deployment does business. */
export interface Region {
  /** The home of phone numbers without a country code, and of business licences. */
  readonly country: CountryCode;
  readonly currency: string;
  readonly timeZone: string;
}
