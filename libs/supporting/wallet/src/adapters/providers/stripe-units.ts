// From https://docs.stripe.com/currencies. A currency that is in none of these lists has two decimals.

import { decimalsOf, Money, type Region } from '@tandian/kernel';
import type { Fee } from '../../domain/provider-statement/statement-line';
import { type ProviderUnit, rescale, rescaleFee } from './provider-units';

// prettier-ignore
const WITHOUT_DECIMALS = ['BIF', 'CLP', 'DJF', 'GNF', 'JPY', 'KMF', 'KRW', 'MGA', 'PYG', 'RWF', 'VND', 'VUV', 'XAF', 'XOF', 'XPF'];

/** The third decimal must be 0. */
const WITH_THREE_DECIMALS = ['BHD', 'JOD', 'KWD', 'OMR', 'TND'];

/** Written with two decimals, which must be 00. */
const WHOLE_IN_HUNDREDTHS = ['ISK', 'UGX'];

/** Stripe's real minimum is that of the currency in which it pays the operator, so it may be higher. */
const USUAL_MINIMUM = 50;
// prettier-ignore
const minimums: Readonly<Record<string, number>> = {
  AED: 200, CZK: 1500, DKK: 250, GBP: 30, HKD: 400, HUF: 17_500, MXN: 1000, MYR: 200, NOK: 300, PLN: 200, RON: 200, SEK: 300, THB: 1000,
};

export function stripeUnit(currency: string): ProviderUnit {
  const hasThree = WITH_THREE_DECIMALS.includes(currency);
  return {
    provider: { en: 'Stripe', zh: 'Stripe ' },
    decimals: WITHOUT_DECIMALS.includes(currency) ? 0 : hasThree ? 3 : 2,
    step: WHOLE_IN_HUNDREDTHS.includes(currency) ? 100 : hasThree ? 10 : 1,
    minimum: minimums[currency] ?? USUAL_MINIMUM,
    maximum: 999_999_999_999,
  };
}

export const toStripeAmount = ({ amount, currency }: Money, { decimals }: Region): number =>
  rescale(amount, decimals, stripeUnit(currency).decimals);

/** Round a payment down and money taken back up, so that the books never show more than there is. */
export function fromStripeAmount(
  { amount, currency }: { amount: number | null; currency: string | null },
  region: Region,
  rounding: 'down' | 'up',
): Money {
  const code = (currency ?? '').toUpperCase();
  if (code !== region.currency) return Money.of(amount ?? 0, code);
  return Money.of(rescale(amount ?? 0, stripeUnit(code).decimals, region.decimals, rounding), code);
}

export function fromStripeFee(fee: number, currency: string, region: Region): Fee {
  const code = currency.toUpperCase();
  const decimals = code === region.currency ? region.decimals : decimalsOf(code);
  return { amount: rescaleFee(fee, stripeUnit(code).decimals, decimals), currency: code };
}
