import { addHours, Money, newId } from '@tandian/kernel';
import { after, itMovesOnlyBy, refusedWith } from '@tandian/kernel/testing';
import fc from 'fast-check';
import { merchantWalletOf, TopUp, topUpLifeCycle } from './top-up';

const cny = (amount) => Money.of(amount, 'CNY');
const now = new Date('2030-01-01T00:00:00Z');
const rules = { minimumTopUp: cny(1), topUpHours: 2 };
const merchant = { id: newId(), hasPhone: true, status: 'active' };
const payment = {
  provider: 'stripe',
  status: 'paid',
  amount: cny(1000),
  toUs: true,
  reference: 'pi',
};

const start = (by = merchant) => TopUp.start(by, cny(1000), 'stripe', rules, now);
const reversal = (reference, cause, amount, undone = false) => ({
  reference,
  cause,
  amount: cny(amount),
  undone,
});

/** Follows each report as the use case does, while the merchant spends up to `spent` after each. */
function play(reports, spent = 0) {
  const topUp = start();
  const books = new Map();
  const wallet = merchantWalletOf(topUp.state).name;
  const balanceOf = (name) => books.get(name) ?? 0;
  function post() {
    for (const { account, amount } of topUp
      .takeEvents()
      .flatMap(({ posting }) => posting?.entries ?? [])) {
      books.set(account.name, balanceOf(account.name) + amount);
      expect(balanceOf(wallet)).toBeGreaterThanOrEqual(0);
    }
  }
  let shortfalls = 0;
  for (const told of reports) {
    const report = { ...payment, ...told };
    topUp.followPayment(report, now);
    post();
    shortfalls += topUp.followReversals(report, cny(balanceOf(wallet))).amount;
    for (const { reference } of topUp.failedRefundsIn(report)) topUp.undoReversal(reference);
    post();
    const spending = Math.min(spent, balanceOf(wallet));
    books.set(wallet, balanceOf(wallet) - spending).set('spent', balanceOf('spent') + spending);
  }
  expect([...books.values()].reduce((sum, amount) => sum + amount, 0)).toBe(0);
  expect(balanceOf(`platform:debts:${merchant.id}`) + shortfalls).toBe(0);
  return { kept: 0 - balanceOf('platform:receipts:stripe'), shortfalls };
}

describe('a top-up', () => {
  const hears = (status, more) => (it) => it.followPayment({ ...payment, status, ...more }, now);
  const topUps = {
    pending: start,
    expired: () => after(start(), hears('expired')),
    paid: () => after(start(), hears('paid')),
  };

  // prettier-ignore
  itMovesOnlyBy(topUpLifeCycle, topUps, [
    ['pending', 'paid', 'the provider reports its payment', 'receive', hears('paid'), ['Paid']],
    ['expired', 'paid', 'its money comes late', 'receive', hears('paid'), ['Paid']],
    ['pending', 'expired', 'the provider closes it', 'expire', hears('expired'), ['Expired']],
    ['pending', 'expired', 'nobody pays in 2 hours', 'expire', (it) => it.notePolled(rules, addHours(now, 2)), ['Expired']],
  ]);

  it.each([
    ['another amount', { amount: cny(999) }],
    ['another provider', { provider: 'alipay' }],
    ['another payee', { toUs: false }],
  ])('is not paid by a report of %s', (_what, more) => {
    expect(after(start(), hears('paid', more)).state.status).toBe('pending');
  });

  it('is started only by someone who has a phone', () => {
    expect(refusedWith(() => start({ ...merchant, hasPhone: false }))).toBe('phone_required');
  });
});

it('is not started for a deleted account', () => {
  expect(() => start({ ...merchant, status: 'deleted' })).toThrow('has been deleted');
});

it("makes what the balance does not cover of a chargeback the merchant's debt", () => {
  expect(play([{}, { reversals: [reversal('dp', 'chargeback', 1000)] }], 700)).toEqual({
    kept: 0,
    shortfalls: 700,
  });
});

it('books the same for running totals in whatever order, and however often, they are reported', () => {
  const reports = fc.array(
    fc.oneof(
      fc.record({ status: fc.constantFrom('pending', 'expired', 'paid') }),
      fc.record({ status: fc.constant('paid'), refunded: fc.nat(1000).map(cny) }),
    ),
  );
  fc.assert(
    fc.property(reports, fc.nat(1000), (told, spent) => {
      const refunded = Math.max(0, ...told.map((it) => it.refunded?.amount ?? 0));
      expect(play(told, spent).kept).toBe(
        told.some(({ status }) => status === 'paid') ? 1000 - refunded : 0,
      );
    }),
    { seed: 1 },
  );
});

it('books each named refund and chargeback once, and no refund that failed, in whatever order', () => {
  const news = [
    reversal('dp1', 'chargeback', 200),
    reversal('dp2', 'chargeback', 200),
    reversal('re1', 'refund', 150),
    reversal('re1', 'refund', 150, true),
    reversal('re2', 'refund', 150),
  ];
  const orders = fc.shuffledSubarray([...news, ...news], { minLength: news.length * 2 });
  fc.assert(
    fc.property(orders, fc.nat(1000), (told, spent) => {
      expect(
        play(
          told.map((it) => ({ reversals: [it] })),
          spent,
        ).kept,
      ).toBe(450);
    }),
    { seed: 1 },
  );
});

it('does not book a chargeback again that an earlier release booked without its name', () => {
  const topUp = TopUp.restore({ ...start().state, status: 'paid', chargedBack: cny(400) });
  const reversals = [reversal('dp1', 'chargeback', 400), reversal('dp2', 'chargeback', 400)];
  topUp.followReversals({ ...payment, reversals }, cny(600));
  expect(topUp.takeEvents()).toMatchObject([{ type: 'Reversed', amount: cny(400) }]);
});
