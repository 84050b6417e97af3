import { Money, newId } from '@tandian/kernel';
import { toStatementLine } from './stripe-statement-line';

const region = { currency: 'EUR', decimals: 2 };
const topUpId = newId();
const source = (object, more) => ({
  object,
  id: 'x_1',
  amount: 1000,
  currency: 'eur',
  status: 'succeeded',
  payment_intent: 'pi_1',
  metadata: {},
  ...more,
});
const lineOf = (transaction) =>
  toStatementLine({ fee: 0, currency: 'eur', exchange_rate: null, ...transaction }, region);

it('takes a charge as the payment of the top-up that its metadata names', () => {
  const charge = source('charge', { metadata: { tandian_top_up: topUpId } });
  expect(lineOf({ amount: 1000, fee: 40, source: charge })).toEqual({
    movement: {
      kind: 'payment',
      reference: 'x_1',
      amount: Money.of(1000, 'EUR'),
      isPending: false,
      topUpId,
      paymentReference: 'pi_1',
    },
    fee: { amount: 40, currency: 'EUR' },
  });
});

it.each([
  ['refund', -1000, 'refund'],
  ['refund', 1000, 'failed_refund'],
  ['dispute', -1000, 'chargeback'],
  ['dispute', 1000, 'won_chargeback'],
  ['charge', -1000, 'chargeback'],
])('takes a %s that moves %i as a %s', (object, amount, kind) => {
  expect(lineOf({ amount, source: source(object) }).movement).toMatchObject({
    kind,
    amount: Money.of(1000, 'EUR'),
  });
});

it('marks a charge that has yet to clear, and keeps only the fee of one that failed', () => {
  const of = (status) => lineOf({ amount: 1000, fee: 8, source: source('charge', { status }) });
  expect(of('pending').movement.isPending).toBe(true);
  expect(of('failed')).toEqual({ movement: null, fee: { amount: 8, currency: 'EUR' } });
});

it('gives a converted payment and its fee in the currency that was paid', () => {
  const converted = { amount: 1250, fee: 50, currency: 'usd', exchange_rate: 1.25 };
  expect(lineOf({ ...converted, source: source('charge') })).toMatchObject({
    movement: { amount: Money.of(1000, 'EUR') },
    fee: { amount: 40, currency: 'EUR' },
  });
});

it('takes a fee that stands alone in its own currency, and passes over a free payout', () => {
  expect(lineOf({ type: 'stripe_fee', amount: -200, currency: 'usd', source: null })).toEqual({
    movement: null,
    fee: { amount: 200, currency: 'USD' },
  });
  expect(lineOf({ type: 'payout', amount: -9000, source: { object: 'payout' } })).toBeUndefined();
});
