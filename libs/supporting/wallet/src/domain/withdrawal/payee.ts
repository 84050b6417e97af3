import { type AccountId, plainText, refusal } from '@tandian/kernel';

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
        en: 'An Alipay account is a phone number or an e-mail address.',
        zh: '支付宝账号须为手机号或邮箱。',
      }),
  field: 'payee.account',
}));

export const PayeeNotConfirmed = refusal('payee_not_confirmed', 'conflict', () => ({
  en: 'This is not the payee on record. Change the payee first, with a code sent to your phone.',
  zh: '收款人与已登记的不一致。请先通过短信验证码更换收款人。',
  field: 'payee',
}));

/** Where a withdrawal goes. */
export class Payee {
  readonly #details: PayeeDetails;

  private constructor(details: PayeeDetails) {
    this.#details = details;
  }

  static parse({ method, name, account: typed, bank }: PayeeDetails): Payee {
    const compact = plainText(typed).replace(/\s/g, '');
    const account =
      method === 'bank' ? compact.replaceAll('-', '').toUpperCase() : compact.toLowerCase();
    const form = method === 'bank' ? /^[\dA-Z]{6,34}$/ : /^(\+?[\d-]{6,20}|[^@]+@[^@]+)$/;
    if (!form.test(account)) throw InvalidPayeeAccount(method);
    return new Payee({ method, name, account, bank });
  }

  static restore(details: PayeeDetails): Payee {
    return new Payee(details);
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
