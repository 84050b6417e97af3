import { addDays, addHours, newId } from '@tandian/kernel';
import { itMovesOnlyBy, refusedWith } from '@tandian/kernel/testing';
import fc from 'fast-check';
import {
  aDraft,
  anOpenOrder,
  aPaidOrder,
  cny,
  merchant,
  now,
  pricing,
  reviewer,
  rules,
  store,
} from '../../testing/orders';
import { orderLifeCycle } from './order-life-cycle';
import { currentPricesOf, orderActions, unsettledOf } from './order-state';
import { percentageFee } from './pricing';

const typesOf = (order) => order.takeEvents().map(({ type }) => type);

describe('the fee', () => {
  it.each([
    [0, 100],
    [994, 100],
    [1004, 100],
    [1005, 101],
    [19_900, 1990],
  ])('on a reward of %d is %d', (reward, fee) => {
    expect(pricing(cny(reward)).fee).toEqual(cny(fee));
  });

  it('is never more than half a fen from a tenth of the reward, once above its floor', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1000, max: 10_000_000_000 }),
        (reward) => Math.abs(pricing(cny(reward)).fee.amount * 10 - reward) <= 5,
      ),
      { seed: 1 },
    );
  });
});

describe('a payment', () => {
  it('buys the draft once, however often the order hears of it', () => {
    const order = aDraft();
    const payment = order.paymentDue(merchant, store, pricing, now);
    order.receivePayment(payment, pricing, now);
    order.receivePayment(payment, pricing, now);
    expect(typesOf(order)).toEqual(['Drafted', 'Paid']);
  });

  it('goes back if the draft was edited, even to the same total', () => {
    const order = aDraft();
    const payment = order.paymentDue(merchant, store, pricing, now);
    order.edit(merchant, store, { brief: '另一份要求' }, pricing, rules, now);
    order.receivePayment(payment, pricing, now);
    expect([order.state.status, typesOf(order).at(-1)]).toEqual(['draft', 'PaymentReturned']);
  });

  it('goes back if the fee changed under it, and can then never buy the order', () => {
    const order = aDraft();
    const payment = order.paymentDue(merchant, store, pricing, now);
    order.receivePayment(payment, percentageFee({ ...rules, feeBasisPoints: 2000 }), now);
    order.receivePayment(payment, pricing, now);
    expect(order.state.status).toBe('draft');
    expect(order.paymentDue(merchant, store, pricing, now).revision).toBeGreaterThan(
      payment.revision,
    );
  });

  it('goes back if the draft was cancelled meanwhile', () => {
    const order = aDraft();
    const payment = order.paymentDue(merchant, store, pricing, now);
    order.cancel(merchant);
    order.receivePayment(payment, pricing, now);
    expect(typesOf(order)).toEqual(['Drafted', 'Cancelled', 'PaymentReturned']);
  });
});

describe('an open order', () => {
  it('completes only when every slot is settled or refunded', () => {
    const order = anOpenOrder();
    order.close(merchant, null, now);
    order.countSlots({ refunded: 2 }, now);
    expect([order.state.status, unsettledOf(order.state)]).toEqual(['closed', cny(11_000)]);
    order.countSlots({ settled: 1 }, now);
    expect([order.state.status, unsettledOf(order.state)]).toEqual(['completed', cny(0)]);
  });

  it('ignores the late news of a suspension from before it was paid', () => {
    const order = anOpenOrder();
    order.endIfPaidBy('store_suspended', addHours(now, -1), now);
    expect(order.state.status).toBe('open');
  });

  it('is copied with as long to run as it had, once its own time is past', () => {
    const later = addDays(now, 40);
    expect(anOpenOrder().termsToCopy(merchant, rules, later).values.claimBy).toEqual(
      addDays(later, 10),
    );
  });
});

describe('paying for a draft', () => {
  it('is refused for any total but the one that was shown', () => {
    const pay = (shown) =>
      refusedWith(() => aDraft().paymentDue(merchant, store, pricing, now, cny(shown)));
    expect([pay(33_000), pay(32_999), pay(36_000)]).toEqual([
      undefined,
      'price_changed',
      'price_changed',
    ]);
  });
});

describe('an order', () => {
  const rejection = { reason: 'other', note: null };
  function aClosedOrder() {
    const order = anOpenOrder();
    order.close(merchant, null, now);
    return order;
  }
  const orders = { draft: aDraft, in_review: aPaidOrder, open: anOpenOrder, closed: aClosedOrder };
  const pay = (it) => it.receivePayment(it.paymentDue(merchant, store, pricing, now), pricing, now);

  // prettier-ignore
  const transitions = [
    ['draft', 'in_review', 'its merchant pays', 'pay', pay, ['Paid']],
    ['draft', 'cancelled', 'its merchant cancels it', 'cancel', (it) => it.cancel(merchant), ['Cancelled']],
    ['in_review', 'open', 'staff approve it', 'approve', (it) => it.approve(reviewer, store, rules, now), ['Opened']],
    ['in_review', 'rejected', 'staff reject it', 'reject', (it) => it.reject(reviewer, rejection, now), ['Rejected', 'PaymentReturned']],
    ['in_review', 'cancelled', 'its merchant cancels it', 'cancel', (it) => it.cancel(merchant), ['Cancelled', 'PaymentReturned']],
    ['in_review', 'cancelled', 'the time to claim runs out', 'cancel', (it) => it.passTime(addDays(now, 10)), ['Cancelled', 'PaymentReturned']],
    ['in_review', 'cancelled', 'its store closes', 'cancel', (it) => it.endIfPaidBy('store_closed', now, now), ['Cancelled', 'PaymentReturned']],
    ['open', 'closed', 'its merchant closes it', 'close', (it) => it.close(merchant, null, now), ['Closed']],
    ['open', 'closed', 'staff close it', 'close', (it) => it.close(reviewer, '违法广告', now), ['Closed']],
    ['open', 'closed', 'the time to claim runs out', 'close', (it) => it.passTime(addDays(now, 10)), ['Closed']],
    ['open', 'closed', 'its merchant is suspended', 'close', (it) => it.endIfPaidBy('merchant_suspended', now, now), ['Closed']],
    ['closed', 'completed', 'its last slot has left escrow', 'complete', (it) => it.countSlots({ refunded: 3 }, now), ['Completed']],
  ];

  itMovesOnlyBy(orderLifeCycle, orders, transitions);

  it('closes and completes at once when every slot has been earned', () => {
    const order = anOpenOrder();
    order.countSlots({ settled: 3 }, now);
    expect(order.state).toMatchObject({ status: 'completed', endCause: 'all_settled' });
  });

  it('says who closed it', () => {
    const causes = [merchant, reviewer].map((by) => {
      const order = anOpenOrder();
      order.close(by, null, now);
      return order.state.endCause;
    });
    expect(causes).toEqual(['merchant', 'staff']);
  });

  it('does not exist for another merchant, and its own cannot approve it', () => {
    expect(refusedWith(() => aDraft().cancel({ party: 'merchant', accountId: newId() }))).toBe(
      'not_found',
    );
    expect(refusedWith(() => aPaidOrder().approve(merchant, store, rules, now))).toBe('not_found');
  });

  it('can be edited until it is paid, and keeps the terms that were not named', () => {
    const [draft, paid] = [aDraft(), aPaidOrder()];
    const edit = (order) =>
      refusedWith(() => order.edit(merchant, store, { slots: 2 }, pricing, rules, now));
    expect([edit(draft), edit(paid)]).toEqual([undefined, 'illegal_transition']);
    expect(draft.state.terms.values).toEqual({ ...aDraft().state.terms.values, slots: 2 });
  });

  it.each([
    ['is in review', { status: 'in_review' }, 'store_not_approved'],
    ['has another owner', { ownerId: newId() }, 'store_changed_hands'],
    ['has a suspended owner', { ownerSuspended: true }, 'merchant_suspended'],
  ])(
    'is neither paid nor approved while its store %s, and stays as it was',
    (_state, change, code) => {
      const [draft, paid, changed] = [aDraft(), aPaidOrder(), { ...store, ...change }];
      expect(refusedWith(() => draft.paymentDue(merchant, changed, pricing, now))).toBe(code);
      expect(refusedWith(() => paid.approve(reviewer, changed, rules, now))).toBe(code);
      expect(paid.state.status).toBe('in_review');
    },
  );

  it('is neither paid nor approved once the time to claim has run out', () => {
    const [draft, paid, late] = [aDraft(), aPaidOrder(), addDays(now, 10)];
    expect(refusedWith(() => draft.paymentDue(merchant, store, pricing, late))).toBe(
      'invalid_terms',
    );
    expect(refusedWith(() => paid.approve(reviewer, store, rules, late))).toBe('deadline_passed');
    expect([
      orderActions(draft.state, 'merchant', late),
      orderActions(paid.state, 'staff', late),
    ]).toEqual([['edit', 'cancel', 'copy'], ['reject']]);
  });

  it('reminds its merchant once, a day before it closes', () => {
    const order = anOpenOrder();
    for (const hours of [215, 216, 217]) order.passTime(addHours(now, hours));
    expect(typesOf(order)).toEqual(['DeadlineNear']);
  });

  it("costs today's fee as a draft, and keeps its own once paid", () => {
    const dearer = percentageFee({ ...rules, feeBasisPoints: 2000 });
    expect(
      [aDraft(), aPaidOrder()].map(({ state }) => currentPricesOf(state, dearer).price.fee),
    ).toEqual([cny(2000), cny(1000)]);
  });
});
