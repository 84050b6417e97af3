import {
  type CountryCode,
  faultInCreditCode,
  plainText,
  refusal,
  type Wording,
} from '@tandian/kernel';

const InvalidLicenceNumber = refusal('invalid_licence_number', 'invalid', (why: Wording) => ({
  ...why,
  field: 'licenceNumber',
}));

/** A business licence's number. Only China's has a known form; elsewhere staff check it. */
export class LicenceNumber {
  private constructor(readonly code: string) {}

  static parse(typed: string, country: CountryCode): LicenceNumber {
    const code = plainText(typed)
      .replace(/[\s\p{Pd}]/gu, '')
      .toUpperCase();
    const fault = country === 'CN' && faultInCreditCode(code);
    if (fault) throw InvalidLicenceNumber(fault);
    if (!/^[\p{L}\d./]{3,40}$/u.test(code)) {
      throw InvalidLicenceNumber({
        en: 'A licence number has 3 to 40 digits and letters.',
        zh: '执照号码须为 3 至 40 位数字或字母。',
      });
    }
    return new LicenceNumber(code);
  }

  static restore(code: string): LicenceNumber {
    return new LicenceNumber(code);
  }
}
