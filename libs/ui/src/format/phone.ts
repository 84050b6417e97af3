import {
  getCountryCallingCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/min';
import { t } from '../language';
import { platform } from '../platform';

/** As it is dialled from the platform's country. The servers read this form back. */
export function phoneText(e164: string | null, extension: string | null = null): string | null {
  const number = e164 && parsePhoneNumberFromString(e164);
  if (!number) return e164;
  const isHome = number.country === platform().country;
  const text = isHome ? number.formatNational() : number.formatInternational();
  return extension ? `${text} ${t('ext.', '转')} ${extension}` : text;
}

/** `+86199****0011` without the country code at home. Any other text stays as it is. */
export function maskedPhoneText(text: string | null): string | null {
  const { country } = platform();
  if (!text || !isSupportedCountry(country)) return text;
  return text.replace(new RegExp(`^\\+${getCountryCallingCode(country)}(?=\\d*\\*{4})`), '');
}
