import { addDays, addHours } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import fc from 'fast-check';
import {
  aDraft,
  anOpenOrder,
  cny,
  merchantId,
  now,
  pricing,
  rules,
  store,
} from '../../testing/orders';
import { unsettledOf } from './order';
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
    const payment = order.paymentDue(merchantId, store, pricing, now);
    order.receivePayment(payment, pricing, now);
    order.receivePayment(payment, pricing, now);
    expect(typesOf(order)).toEqual(['Drafted', 'Paid']);
  });

  it('goes back if the draft was edited, even to the same total', () => {
    const order = aDraft();
    const payment = order.paymentDue(merchantId, store, pricing, now);
    order.edit(merchantId, store, { brief: '另一份要求' }, pricing, rules, now);
    order.receivePayment(payment, pricing, now);
    expect([order.state.status, typesOf(order).at(-1)]).toEqual(['draft', 'PaymentReturned']);
  });

  it('goes back if the fee changed under it, and can then never buy the order', () => {
    const order = aDraft();
    const payment = order.paymentDue(merchantId, store, pricing, now);
    order.receivePayment(payment, percentageFee({ ...rules, feeBasisPoints: 2000 }), now);
    order.receivePayment(payment, pricing, now);
    expect(order.state.status).toBe('draft');
    expect(order.paymentDue(merchantId, store, pricing, now).revision).toBeGreaterThan(
      payment.revision,
    );
  });

  it('goes back if the draft was cancelled meanwhile', () => {
    const order = aDraft();
    const payment = order.paymentDue(merchantId, store, pricing, now);
    order.cancel(merchantId);
    order.receivePayment(payment, pricing, now);
    expect(typesOf(order)).toEqual(['Drafted', 'Cancelled', 'PaymentReturned']);
  });
});

describe('an open order', () => {
  it('completes only when every slot is settled or refunded', () => {
    const order = anOpenOrder();
    order.closeByMerchant(merchantId, now);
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
    expect(anOpenOrder().termsToCopy(merchantId, later).claimBy).toEqual(addDays(later, 10));
  });
});

describe('paying for a draft', () => {
  it('is refused for any total but the one that was shown', () => {
    const pay = (shown) =>
      refusedWith(() => aDraft().paymentDue(merchantId, store, pricing, now, cny(shown)));
    expect([pay(33_000), pay(32_999), pay(36_000)]).toEqual([
      undefined,
      'price_changed',
      'price_changed',
    ]);
  });
});
