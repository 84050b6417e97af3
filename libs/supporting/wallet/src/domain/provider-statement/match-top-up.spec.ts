import { addHours, Money } from '@tandian/kernel';
import { matchTopUp } from './match-top-up';

const cny = (amount) => Money.of(amount, 'CNY');
const startsAt = new Date('2030-01-04T16:00:00Z');
const day = { date: '2030-01-05', startsAt, endsAt: addHours(startsAt, 24) };
const topUp = { amount: cny(1000), createdAt: addHours(startsAt, -1) };

const line = (kind, amount, more) => ({ kind, amount: cny(amount), isPending: false, ...more });
const posting = (kind, amount, hour = 12) => ({
  kind,
  amount: cny(amount),
  postedAt: addHours(startsAt, hour),
});
const [paid, credited] = [line('payment', 1000), posting('payment', 1000)];

const match = (stated, booked, unreadUntil = null) =>
  matchTopUp({ topUp, stated, booked }, day, unreadUntil).map(
    (it) => `${it.verdict}: ${it.kind} ${it.stated.amount} stated, ${it.booked.amount} booked`,
  );

it.each([
  ['a payment that both have', [paid], [credited]],
  ['a payment that we heard of the next day', [paid], [posting('payment', 1000, 24.01)]],
  ['a posting just before midnight with no line yet', [], [posting('payment', 1000, 23.99)]],
  ['a payment that has yet to clear', [line('payment', 1000, { isPending: true })], []],
  ['one that has cleared since', [line('payment', 1000, { isPending: true })], [credited]],
  [
    'two refunds that were booked as one',
    [paid, line('refund', 100), line('refund', 200)],
    [credited, posting('refund', 300)],
  ],
  ['a refund of the next day', [paid], [credited, posting('refund', 300, 30)]],
])('finds no difference in %s', (_what, stated, booked) => {
  expect(match(stated, booked)).toEqual([]);
});

it.each([
  [[paid], [], 'not_in_books: payment 1000 stated, 0 booked'],
  [[paid, paid], [credited], 'not_in_books: payment 2000 stated, 1000 booked'],
  [[], [credited], 'not_on_statement: payment 0 stated, 1000 booked'],
  [[line('payment', 999)], [credited], 'amount_differs: payment 999 stated, 1000 booked'],
  [[line('payment', 1001)], [credited], 'amount_differs: payment 1001 stated, 1000 booked'],
  [
    [{ ...paid, amount: Money.of(1000, 'USD') }],
    [credited],
    'amount_differs: payment 1000 stated, 1000 booked',
  ],
  [
    [paid, line('refund', 100), line('refund', 100)],
    [credited, posting('refund', 100)],
    'not_in_books: refund 200 stated, 100 booked',
  ],
  [
    [paid],
    [credited, posting('chargeback', 400)],
    'not_on_statement: chargeback 0 stated, 400 booked',
  ],
])('finds difference %#', (stated, booked, difference) => {
  expect(match(stated, booked)).toEqual([difference]);
});

it('does not let a refund stand for a chargeback of the same amount', () => {
  expect(match([paid, line('chargeback', 400)], [credited, posting('refund', 400)])).toEqual([
    'not_on_statement: refund 0 stated, 400 booked',
    'not_in_books: chargeback 400 stated, 0 booked',
  ]);
});

it('calls nothing missing that could be on a statement which has not been read', () => {
  expect(match([], [credited], startsAt)).toEqual(['undecided: payment 0 stated, 1000 booked']);
  expect(match([], [credited], addHours(startsAt, -24))).toEqual([
    'not_on_statement: payment 0 stated, 1000 booked',
  ]);
});
