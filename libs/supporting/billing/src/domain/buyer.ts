import {
  assertWithin,
  compactBankAccount,
  type CountryCode,
  faultInCreditCode,
  plainText,
  refusal,
  type Wording,
} from '@tandian/kernel';

export const buyerTypes = ['company', 'individual'] as const;

export interface BuyerDetails {
  readonly type: (typeof buyerTypes)[number];
  readonly name: string;
  readonly taxId: string | null;
  readonly address: string | null;
  readonly phone: string | null;
  readonly bank: string | null;
  readonly bankAccount: string | null;
}

export const InvalidBillingDetails = refusal(
  'invalid_billing_details',
  'invalid',
  (field: keyof BuyerDetails, why: Wording) => ({ ...why, field }),
);

function taxIdOf({ type, taxId: typed }: BuyerDetails, country: CountryCode): string | null {
  const taxId = plainText(typed ?? '')
    .replace(/[\s\p{Pd}]/gu, '')
    .toUpperCase();
  const refuse = (why: Wording): never => {
    throw InvalidBillingDetails('taxId', why);
  };
  if (type === 'individual')
    return taxId
      ? refuse({
          en: "An individual's invoice has no tax id. Leave it out, or choose company.",
          zh: '个人抬头无需填写税号。请留空，或改选企业抬头。',
        })
      : null;
  if (!taxId) refuse({ en: "A company's invoice needs its tax id.", zh: '企业抬头须填写税号。' });
  const fault = country === 'CN' && faultInCreditCode(taxId);
  if (fault) refuse(fault);
  if (!/^[\p{L}\d./]{3,40}$/u.test(taxId))
    refuse({
      en: 'A tax id has 3 to 40 digits and letters.',
      zh: '税号须为 3 至 40 位数字或字母。',
    });
  return taxId;
}

function bankAccountOf({ bank, bankAccount: typed }: BuyerDetails): string | null {
  if (!bank !== !typed)
    throw InvalidBillingDetails(bank ? 'bankAccount' : 'bank', {
      en: 'Give both the bank and the account number, or neither.',
      zh: '开户银行和银行账号须同时填写，或都不填。',
    });
  const account = typed && compactBankAccount(typed);
  if (account !== null && !/^[\dA-Z]{4,34}$/.test(account))
    throw InvalidBillingDetails('bankAccount', {
      en: 'An account number has 4 to 34 digits and letters.',
      zh: '银行账号须为 4 至 34 位数字或字母。',
    });
  return account;
}

/** Whom an invoice is made out to (发票抬头). Only China's tax ids have a known form; elsewhere finance checks them. */
export class Buyer {
  static readonly limits = {
    name: { min: 1, max: 100 },
    address: { min: 1, max: 200 },
    phone: { min: 1, max: 40 },
    bank: { min: 1, max: 100 },
  };

  private constructor(readonly details: BuyerDetails) {}

  static of(given: BuyerDetails, country: CountryCode): Buyer {
    assertWithin(Buyer.limits, given);
    return new Buyer({
      ...given,
      taxId: taxIdOf(given, country),
      bankAccount: bankAccountOf(given),
    });
  }

  static restore(details: BuyerDetails): Buyer {
    return new Buyer(details);
  }

  /** Only as much as a tax record needs. */
  withoutContacts(): Buyer {
    return new Buyer({
      ...this.details,
      address: null,
      phone: null,
      bank: null,
      bankAccount: null,
    });
  }
}
