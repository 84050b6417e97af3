import type { Wording } from './language';

// China's unified social credit code is both a business's licence number and its tax id.

const ALPHABET = '0123456789ABCDEFGHJKLMNPQRTUWXY';

/** The last character of a unified social credit code, from the seventeen before it. */
export function checkCharacterOf(first17: string): string {
  let [sum, weight] = [0, 1];
  for (const character of first17) {
    sum += ALPHABET.indexOf(character) * weight;
    weight = (weight * 3) % 31;
  }
  return ALPHABET.charAt((31 - (sum % 31)) % 31);
}

/** Says why this is no unified social credit code, if it is none. */
export function faultInCreditCode(code: string): Wording | undefined {
  if (!/^[0-9A-HJ-NP-RTUWXY]{18}$/.test(code))
    return {
      en: 'A unified social credit code has 18 digits and letters, and no I, O, S, V or Z.',
      zh: '统一社会信用代码由 18 位数字和字母组成，不含 I、O、S、V、Z。',
    };
  if (!code.endsWith(checkCharacterOf(code.slice(0, 17))))
    return {
      en: 'The last character does not check out, so one of the 18 is mistyped.',
      zh: '统一社会信用代码校验位不符，请核对是否输错。',
    };
  return undefined;
}
