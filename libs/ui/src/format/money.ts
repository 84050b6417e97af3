import { decimalsOf, Money } from '@tandian/kernel';
import type { Dto } from '../api/audiences';
import { messageOf, Problem } from '../api/problem';
import { locale } from '../language';
import { platform } from '../platform';

const formatOf = (currency: string): Intl.NumberFormat =>
  new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
    minimumFractionDigits: decimalsOf(currency),
    maximumFractionDigits: decimalsOf(currency),
    trailingZeroDisplay: 'stripIfInteger',
  });

/** In major units, as it is typed: `1299.50`. */
export const typedMoney = ({ amount, currency }: Dto['Money']): string =>
  `${amount < 0 ? '-' : ''}${Money.of(Math.abs(amount), currency).toDecimal()}`;

export const money = (sum: Dto['Money']): string =>
  formatOf(sum.currency).format(typedMoney(sum) as `${number}`);

export const signedMoney = (sum: Dto['Money']): string =>
  `${sum.amount > 0 ? '+' : ''}${money(sum)}`;

export const currencySign = (): string =>
  formatOf(platform().currency)
    .formatToParts(0)
    .find(({ type }) => type === 'currency')?.value ?? '';

/** Reads what was typed into `field`, and puts the blame there if it is no amount. */
export function parseMoney(typed: string, field: string): Dto['Money'] {
  try {
    const { amount, currency } = Money.parse(typed, platform().currency);
    return { amount, currency };
  } catch (error) {
    throw Problem.inField(field, messageOf(error));
  }
}
