import { type AccountId, compactBankAccount, refusal } from '@tandian/kernel';
import { alipayAccountIn } from './alipay-account';

export const payoutMethods = ['bank', 'alipay'] as const;
export type PayoutMethod = (typeof payoutMethods)[number];

export interface PayeeDetails {
  readonly method: PayoutMethod;
  readonly name: string;
  readonly account: string;
  readonly bank: string | null;
}

const InvalidPayeeAccount = refusal('invalid_payee_account', 'invalid', (method: PayoutMethod) => ({
  ...(method === 'bank'
    ? {
        en: 'A bank account is 6 to 34 digits and letters.',
        zh: '银行账号须为 6 至 34 位数字或字母。',
      }
    : {
        en: 'An Alipay account is one whole mobile number or e-mail address. Give the country code of a number from outside mainland China.',
        zh: '支付宝账号须为一个完整的手机号或邮箱，中国大陆以外的手机号请带国家或地区代码。',
      }),
  field: 'payee.account',
}));

const InvisibleName = refusal('invalid_input', 'invalid', () => ({
  en: 'The name has only invisible characters. Type it again.',
  zh: '姓名中只有不可见字符，请重新输入。',
  field: 'payee.name',
}));

export const PayeeNotConfirmed = refusal('payee_not_confirmed', 'conflict', () => ({
  en: 'This is not the payee on record. Change the payee first, with a code sent to your phone.',
  zh: '收款人与已登记的不一致。请先通过短信验证码更换收款人。',
  field: 'payee',
}));

/** A bank compares a name character by character, those that a paste brings unseen included. */
const visible = (text: string): string =>
  text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/gu, '')
    .replace(/(?!\u3000)\p{Zs}/gu, ' ')
    .trim();

function bankAccountIn(typed: string): string | undefined {
  const account = compactBankAccount(typed);
  return /^[\dA-Z]{6,34}$/.test(account) ? account : undefined;
}

const accountIn = { bank: bankAccountIn, alipay: alipayAccountIn };

/** Where a withdrawal goes. */
export class Payee {
  readonly #details: PayeeDetails;

  private constructor(details: PayeeDetails) {
    this.#details = details;
  }

  static parse(typed: PayeeDetails): Payee {
    if (!accountIn[typed.method](typed.account)) throw InvalidPayeeAccount(typed.method);
    if (!visible(typed.name)) throw InvisibleName();
    return new Payee(typed).mended();
  }

  static restore(details: PayeeDetails): Payee {
    return new Payee(details);
  }

  /** Release 0.1.0 stored a payee much as it was typed. What cannot be mended stays, for the payout to fail. */
  mended(): Payee {
    const { method, name, account, bank } = this.#details;
    return new Payee({
      method,
      name: visible(name),
      account: accountIn[method](account) ?? account,
      bank: bank && (visible(bank) || null),
    });
  }

  get method(): PayoutMethod {
    return this.#details.method;
  }

  /** For paying and for storing encrypted, never for an answer or a log. */
  reveal(): PayeeDetails {
    return this.#details;
  }

  masked(): PayeeDetails {
    const { name, account } = this.#details;
    const [local = '', domain] = account.split('@');
    return {
      ...this.#details,
      name: `${Array.from(name)[0] ?? ''}**`,
      account:
        domain === undefined ? `****${account.slice(-4)}` : `${local.slice(0, 1)}****@${domain}`,
    };
  }

  /** The same for one account at a bank or at Alipay, under whatever name. */
  get identity(): string {
    const { method, account } = this.#details;
    return `${method}:${account.includes('@') ? account : account.replace(/^\+86|\W/g, '')}`;
  }

  /** Lets an Idempotency-Key tell two payees apart, without either showing whole. */
  toJSON(): PayeeDetails {
    return this.masked();
  }

  /** `named` may leave the bank out, but may not name another. */
  assertConfirms(named: Payee): void {
    const [a, b] = [this.#details, named.#details];
    const otherBank = b.method === 'bank' && b.bank !== null && b.bank !== a.bank;
    if (a.method !== b.method || a.name !== b.name || a.account !== b.account || otherBank)
      throw PayeeNotConfirmed();
  }
}

/** The one payee that each account has confirmed. */
export interface PayeeRegister {
  find(accountId: AccountId): Promise<Payee | undefined>;
  /** Records `first` if the account has no payee yet, and keeps it only if `work` succeeds. */
  withPayee<Result>(
    accountId: AccountId,
    first: Payee,
    work: (onRecord: Payee) => Promise<Result>,
  ): Promise<Result>;
  findChangedSince(accountIds: readonly AccountId[], time: Date): Promise<AccountId[]>;
  replace(accountId: AccountId, payee: Payee): Promise<void>;
  erase(accountId: AccountId): Promise<void>;
}
