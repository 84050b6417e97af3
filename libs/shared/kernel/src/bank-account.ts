import type { Wording } from './language';
import { plainText } from './typed-text';

/** Without the spaces and hyphens that group it. */
export const compactBankAccount = (typed: string): string =>
  plainText(typed)
    .replace(/[\s\p{Pd}]/gu, '')
    .toUpperCase();

function passesLuhn(digits: string): boolean {
  const sum = [...digits].reverse().reduce((total, digit, index) => {
    const value = Number(digit) * (index % 2 === 0 ? 1 : 2);
    return total + (value > 9 ? value - 9 : value);
  }, 0);
  return sum % 10 === 0;
}

const passesIbanCheck = (iban: string): boolean =>
  /^[\dA-Z]{15,34}$/.test(iban) &&
  BigInt([...(iban.slice(4) + iban.slice(0, 4))].map((it) => parseInt(it, 36)).join('')) % 97n ===
    1n;

/** How cards begin, and how long they are. UnionPay's, with 62, may have lost or gained a digit. */
const CARD = /^(?:[3-69]\d{15}|62\d{14,18}|(?:6\d{3}|9\d{3}|4367|4563)\d{15})$/;
const SHORT_IN_CHINA = /^(?:\d{1,8}|62\d{8,13})$/;
/** The only letters in a Chinese account, which mark one of a foreign company or a free-trade zone. */
const OFFSHORE_MARK = /^(?:NRA|OSA|FT[EFINU])/;

const doubts = {
  iban: {
    en: 'The IBAN fails its check, and may be mistyped.',
    zh: 'IBAN 未通过校验，可能填写有误。',
  },
  letters: {
    en: 'The account number has letters in it, such as O for 0 or I for 1.',
    zh: '账号中含有字母，可能把 0 写成了 O，或把 1 写成了 I。',
  },
  repeated: {
    en: 'The account number is one digit over and over.',
    zh: '账号由同一个数字重复组成。',
  },
  short: {
    en: 'The account number is too short for a card, and may be incomplete.',
    zh: '账号位数少于银行卡号，可能没有填写完整。',
  },
  card: {
    en: 'As a card number this fails its check digit, and may be mistyped. A company account has no such digit.',
    zh: '该卡号未通过校验，可能填写有误。对公账号没有校验位，可忽略此提示。',
  },
} satisfies Record<string, Wording>;

/** Why an account number looks mistyped, if it does. Accounts come in too many forms for this to refuse one. */
export function doubtAboutBankAccount(typed: string, country: string): Wording | undefined {
  const account = compactBankAccount(typed);
  if (/^[A-Z]{2}\d{2}/.test(account)) return passesIbanCheck(account) ? undefined : doubts.iban;
  if (/[A-Z]/.test(account.replace(OFFSHORE_MARK, ''))) return doubts.letters;
  if (country === 'CN' && SHORT_IN_CHINA.test(account)) return doubts.short;
  if (/^(.)\1+$/.test(account)) return doubts.repeated;
  return CARD.test(account) && !passesLuhn(account) ? doubts.card : undefined;
}
