import { type CountryCode, plainText, refusal, type Wording } from '@tandian/kernel';

const ALPHABET = '0123456789ABCDEFGHJKLMNPQRTUWXY';

const InvalidLicenceNumber = refusal('invalid_licence_number', 'invalid', (why: Wording) => ({
  ...why,
  field: 'licenceNumber',
}));

/** The last character of a unified social credit code, from the seventeen before it. */
export function checkCharacterOf(first17: string): string {
  let [sum, weight] = [0, 1];
  for (const character of first17) {
    sum += ALPHABET.indexOf(character) * weight;
    weight = (weight * 3) % 31;
  }
  return ALPHABET.charAt((31 - (sum % 31)) % 31);
}

function assertCreditCode(code: string): void {
  if (!/^[0-9A-HJ-NP-RTUWXY]{18}$/.test(code)) {
    throw InvalidLicenceNumber({
      en: 'A unified social credit code has 18 digits and letters, and no I, O, S, V or Z.',
      zh: '统一社会信用代码由 18 位数字和字母组成，不含 I、O、S、V、Z。',
    });
  }
  if (!code.endsWith(checkCharacterOf(code.slice(0, 17)))) {
    throw InvalidLicenceNumber({
      en: 'The last character does not check out, so one of the 18 is mistyped.',
      zh: '统一社会信用代码校验位不符，请核对是否输错。',
    });
  }
}

/** A business licence's number. Only China's has a known form; elsewhere staff check it. */
export class LicenceNumber {
  private constructor(readonly code: string) {}

  static parse(typed: string, country: CountryCode): LicenceNumber {
    const code = plainText(typed)
      .replace(/[\s\p{Pd}]/gu, '')
      .toUpperCase();
    if (country === 'CN') assertCreditCode(code);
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
