import { addHours, Money, Refusal } from '@tandian/kernel';
import { keyOf } from '../incident/incident';
import {
  feesInOtherCurrencies,
  findingsOfDifference,
  findingsOfProblem,
} from './statement-findings';

const cny = (amount) => Money.of(amount, 'CNY');
const endsAt = new Date('2030-01-05T16:00:00Z');
const statement = { provider: 'stripe', date: '2030-01-05', endsAt, currency: 'CNY' };
const nextDay = { ...statement, date: '2030-01-06', endsAt: addHours(endsAt, 24) };
const topUp = { id: 'top-up', provider: 'stripe', merchantId: 'merchant', reference: 'pi_1' };
const difference = {
  verdict: 'not_in_books',
  kind: 'refund',
  stated: cny(300),
  booked: cny(100),
  lines: [{ reference: 're_2', amount: cny(200) }],
};

it('gives finance the gap, both figures and the reference, in both languages', () => {
  expect(findingsOfDifference(statement, topUp, difference)).toMatchObject([
    {
      kind: 'not_in_books',
      amount: cny(200),
      accountId: 'merchant',
      detailZh:
        '2030-01-05 账单：该笔充值的退款，渠道记录为 CNY 3.00，账本记录为 CNY 1.00（单号 re_2）',
      detail:
        "Statement of 2030-01-05: this top-up's refund is CNY 3.00 at the provider and CNY 1.00 in the books (re_2)",
    },
  ]);
});

it('raises a difference once, whichever statement shows it, and again if it changes', () => {
  const keys = [
    ...findingsOfDifference(statement, topUp, difference),
    ...findingsOfDifference(nextDay, topUp, difference),
    ...findingsOfDifference(nextDay, topUp, { ...difference, stated: cny(400) }),
  ].map(keyOf);
  expect(keys.map((key) => key === keys[0])).toEqual([true, true, false]);
});

it('proposes to book a chargeback that was won', () => {
  expect(
    findingsOfDifference(statement, topUp, { ...difference, kind: 'won_chargeback' }),
  ).toMatchObject([{ kind: 'chargeback_won', reference: 're_2', amount: cny(200) }]);
});

it('tells of fees that the ledger cannot hold', () => {
  const fees = new Map(Object.entries({ CNY: 60, USD: -200, EUR: 0 }));
  expect(feesInOtherCurrencies(statement, { fees })).toMatchObject([
    { kind: 'fee_not_booked', detail: expect.stringContaining('-USD 2.00') },
  ]);
});

it('tells of a refusal at once and of an outage after a day, each once a day', () => {
  const keysOf = (kind, hours, of = statement) =>
    findingsOfProblem(of, new Refusal(kind, kind, { zh: '', en: '' }), addHours(endsAt, hours)).map(
      keyOf,
    );
  expect(keysOf('forbidden', 2)).toHaveLength(1);
  expect([keysOf('unavailable', 23).length, keysOf('unavailable', 24).length]).toEqual([0, 1]);
  expect(keysOf('forbidden', 26, nextDay)).toEqual(keysOf('forbidden', 27));
  expect(keysOf('forbidden', 50)).not.toEqual(keysOf('forbidden', 26));
});
