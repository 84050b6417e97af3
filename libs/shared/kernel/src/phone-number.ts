import {
  type CountryCode,
  type PhoneNumber as ParsedNumber,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/max';
import { refusal } from './refusal';
import { plainText } from './typed-text';

export { type CountryCode, isSupportedCountry } from 'libphonenumber-js/max';

const InvalidPhone = refusal('invalid_phone', 'invalid', () => ({
  en: 'This is not one valid phone number. Give the area code of a landline, and the country code of a foreign number.',
  zh: '电话号码无效。请只填一个号码，固定电话请带区号，境外号码请带国家代码。',
  field: 'phone',
}));

const NotAMobile = refusal('not_a_mobile', 'invalid', () => ({
  en: 'A mobile number is needed, to receive text messages.',
  zh: '请填写可接收短信的手机号码。',
  field: 'phone',
}));

const MAX_EXTENSION_DIGITS = 6;

/** China's short numbers for businesses and public services, which libphonenumber holds to be invalid. */
const SERVICE_NUMBER = /^\+86(?:9[56]\d{3,6}|10[01]\d{2}|1010\d{4}|12[135]\d{2}|11[68]\d{3})$/;
/** Each province gives out its own that begin with 96, so those are also dialled after an area code. */
const LOCAL_SERVICE_NUMBER = /^\+86(?:10|2\d|[3-9]\d\d)9[56]\d{3,4}$/;

const isServiceNumber = (e164: string): boolean =>
  SERVICE_NUMBER.test(e164) || LOCAL_SERVICE_NUMBER.test(e164);

/** A mobile, landline or service number, in one spelling however it was typed. */
export class PhoneNumber {
  private constructor(
    readonly e164: string,
    readonly extension: string | null,
  ) {}

  /** Reads a number as people type it. One without a country code belongs to `homeCountry`. */
  static parse(typed: string, homeCountry: CountryCode): PhoneNumber {
    const text = plainText(typed)
      .replace(/^\((\+\d{1,3})\)/, '$1')
      .replace(/\(?(?:转分机|分机号?|转):? ?(\d+)\)?$/, ' ext. $1');
    const read = (candidate: string): ParsedNumber | undefined => {
      const number = parsePhoneNumberFromString(candidate, {
        defaultCountry: homeCountry,
        extract: false,
      });
      return number && (number.isValid() || isServiceNumber(number.number)) ? number : undefined;
    };
    // In China an extension often follows a hyphen. After a mobile number, that is a slip of the finger.
    const readHyphenated = (): ParsedNumber | undefined => {
      const number = read(text.replace(/(?<=\d{7})-(\d{2,6})$/, ' ext. $1'));
      return number?.getType() === 'FIXED_LINE' ? number : undefined;
    };
    const number = read(text) ?? readHyphenated();
    // libphonenumber takes a second number after a semicolon or a comma for an extension.
    if (!number || (number.ext ?? '').length > MAX_EXTENSION_DIGITS) throw InvalidPhone();
    return new PhoneNumber(number.number, number.ext ?? null);
  }

  static parseMobile(typed: string, homeCountry: CountryCode): PhoneNumber {
    const phone = PhoneNumber.parse(typed, homeCountry);
    const number = parsePhoneNumberFromString(phone.e164);
    if (!number?.isValid()) throw InvalidPhone();
    const type = number.getType();
    if (phone.extension || (type !== 'MOBILE' && type !== 'FIXED_LINE_OR_MOBILE')) {
      throw NotAMobile();
    }
    return phone;
  }

  /** Does not validate: a stored number must still load after its range has been withdrawn. */
  static restore(e164: string, extension: string | null = null): PhoneNumber {
    return new PhoneNumber(e164, extension);
  }

  /** Enough to recognise a number that one knows, and not enough to call it. */
  masked(): string {
    return `${this.e164.slice(0, -8)}****${this.e164.slice(-4)}`;
  }

  /** Without the country code, and without the 0 that is dialled before an area code. A nationwide service number has none. */
  get national(): string {
    if (SERVICE_NUMBER.test(this.e164)) return '';
    return parsePhoneNumberFromString(this.e164)?.nationalNumber ?? '';
  }

  get country(): CountryCode | undefined {
    return parsePhoneNumberFromString(this.e164)?.country;
  }
}
