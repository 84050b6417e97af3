import { Money } from '@tandian/kernel';
import { fromYuan, toYuan } from './alipay-units';
import { assertExpressible } from './provider-units';
import { fromStripeAmount, stripeUnit, toStripeAmount } from './stripe-units';

it.each([
  ['USD', 2, 1990, 1990],
  ['JPY', 0, 500, 500],
  ['IDR', 0, 1_000_000, 100_000_000],
  ['IDR', 2, 100_000_000, 100_000_000],
  ['ISK', 0, 500, 50_000],
  ['MGA', 2, 50_000, 500],
  ['KWD', 3, 5120, 5120],
])(
  'in a %s ledger with %i decimals, %i is %i at Stripe, and back',
  (currency, decimals, ours, theirs) => {
    const [amount, region] = [Money.of(ours, currency), { currency, decimals }];
    assertExpressible(amount, stripeUnit(currency), region);
    expect(toStripeAmount(amount, region)).toBe(theirs);
    expect(
      fromStripeAmount({ amount: theirs, currency: currency.toLowerCase() }, region, 'down'),
    ).toEqual(amount);
  },
);

it.each([
  ['KWD', 3, 5124, 'only multiples of KWD\u00a00.010'],
  ['MGA', 2, 50_001, 'only multiples of'],
  ['HUF', 0, 174, 'at least'],
  ['USD', 2, 10 ** 12, 'at most $9,999,999,999.99'],
])(
  'in a %s ledger with %i decimals, Stripe does not take %i',
  (currency, decimals, amount, why) => {
    expect(() =>
      assertExpressible(Money.of(amount, currency), stripeUnit(currency), { currency, decimals }),
    ).toThrow(why);
  },
);

it.each([
  [2, 5, '0.05'],
  [2, 129_950, '1299.50'],
  [0, 12, '12.00'],
])('in a ledger with %i decimals, %i is %s yuan at Alipay, and back', (decimals, amount, yuan) => {
  expect(toYuan(Money.of(amount, 'CNY'), { decimals })).toBe(yuan);
  expect(fromYuan(yuan, { decimals }, 'down').amount).toBe(amount);
});
