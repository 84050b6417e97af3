import { decimalsOf } from './currency-decimals';
import { refusal } from './refusal';
import { plainText } from './typed-text';

const InvalidAmount = refusal('invalid_amount', 'invalid', () => ({
  en: 'An amount is a whole, non-negative number of minor units: ¥19.90 is 1990.',
  zh: '金额须为非负整数，单位为分：19.90 元应写作 1990。',
}));

const WrongCurrency = refusal('wrong_currency', 'invalid', (expected: string, field?: string) => ({
  en: `The currency must be ${expected}.`,
  zh: `币种必须是 ${expected}。`,
  field,
}));

const UnreadableAmount = refusal(
  'unreadable_amount',
  'invalid',
  (currency: string, decimals: number) =>
    decimals === 0
      ? {
          en: `Write the amount in whole ${currency}, such as 1,299.`,
          zh: `请以 ${currency} 填写整数金额，如 1,299。`,
        }
      : {
          en: `Write the amount in ${currency} with a point and at most ${decimals} decimals, such as 1,299.50.`,
          zh: `请以 ${currency} 填写金额，最多 ${decimals} 位小数，如 1,299.50。`,
        },
);

const TYPED_AMOUNT =
  /^([^\d\s.,-]{0,3}) ?([1-9]\d{0,2}(?:,\d{3}){1,4}|\d{1,15})(?:\.(\d{0,4}))? ?([^\d\s.,-]{0,3})$/;

/** What may stand before or after an amount, in upper case. */
function signsOf(currency: string): string[] {
  const symbol = new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  })
    .formatToParts(0)
    .find(({ type }) => type === 'currency')?.value;
  return [
    '',
    currency,
    symbol?.toUpperCase() ?? '',
    ...(currency === 'CNY' ? ['元', 'RMB', 'CN¥'] : []),
  ];
}

/** A non-negative sum in whole minor units. No operation goes through a binary fraction. */
export class Money {
  private constructor(
    readonly amount: number,
    readonly currency: string,
  ) {}

  static of(amount: number | bigint, currency: string): Money {
    const minorUnits = Number(amount);
    if (!Number.isSafeInteger(minorUnits) || minorUnits < 0) throw InvalidAmount();
    // Adding zero turns -0 into 0.
    return new Money(minorUnits + 0, currency);
  }

  /** Reads major units as people type them: `19.9`, `¥1,299.50`, `300元`. It never guesses at `1,29`. */
  static parse(typed: string, currency: string): Money {
    const [, before = '', whole, fraction = '', after = ''] =
      TYPED_AMOUNT.exec(plainText(typed)) ?? [];
    const digits = decimalsOf(currency);
    const signs = signsOf(currency);
    const inCurrency = [before, after].every((sign) => signs.includes(sign.toUpperCase()));
    if (whole === undefined || fraction.length > digits || !inCurrency)
      throw UnreadableAmount(currency, digits);
    return Money.of(BigInt(whole.replaceAll(',', '') + fraction.padEnd(digits, '0')), currency);
  }

  isZero(): boolean {
    return this.amount === 0;
  }

  plus(other: Money): Money {
    other.assertIn(this.currency);
    return Money.of(this.amount + other.amount, this.currency);
  }

  /** Never below zero. */
  lessUpTo(other: Money): Money {
    return Money.of(this.isLessThan(other) ? 0 : this.amount - other.amount, this.currency);
  }

  times(count: number): Money {
    return Money.of(BigInt(this.amount) * BigInt(count), this.currency);
  }

  /** A share in hundredths of a percent, rounded half up to a minor unit. */
  share(basisPoints: number): Money {
    return Money.of((BigInt(this.amount) * BigInt(basisPoints) + 5_000n) / 10_000n, this.currency);
  }

  /** What one of something cost, if this sum bought `count` of them. */
  per(count: number): Money | null {
    return count > 0 ? Money.of(Math.round(this.amount / count), this.currency) : null;
  }

  /** What a thousand of something cost, if this sum bought `count` of them. */
  perThousand(count: number): Money | null {
    return count > 0 ? Money.of(Math.round((this.amount * 1000) / count), this.currency) : null;
  }

  atLeast(floor: Money): Money {
    return this.isLessThan(floor) ? floor : this;
  }

  isLessThan(other: Money): boolean {
    other.assertIn(this.currency);
    return this.amount < other.amount;
  }

  equals(other: Money): boolean {
    return this.amount === other.amount && this.currency === other.currency;
  }

  assertIn(currency: string, field?: string): void {
    if (this.currency !== currency) throw WrongCurrency(currency, field);
  }

  /** In major units, as banks and Alipay take it: `1299.50`. */
  toDecimal(): string {
    const digits = decimalsOf(this.currency);
    const figure = String(this.amount).padStart(digits + 1, '0');
    return digits === 0 ? figure : `${figure.slice(0, -digits)}.${figure.slice(-digits)}`;
  }

  /** As the screens show it, for notices and refusals: `¥1,299.50`, and `¥550` for a whole amount. */
  format(): string {
    const digits = decimalsOf(this.currency);
    return new Intl.NumberFormat('en', {
      style: 'currency',
      currency: this.currency,
      currencyDisplay: 'narrowSymbol',
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      trailingZeroDisplay: 'stripIfInteger',
    }).format(this.toDecimal() as `${number}`);
  }

  /** With its currency's code, for the books and the log: `CNY 1,299.50`. */
  toString(): string {
    return `${this.currency} ${this.toDecimal().replace(/^\d+/, (whole) => BigInt(whole).toLocaleString('en'))}`;
  }
}
