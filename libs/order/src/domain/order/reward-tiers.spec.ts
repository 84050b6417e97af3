import { refusedWith } from '@tandian/kernel/testing';
import { cny, merchant, now, pricing, someTerms, store } from '../../testing/orders';
import { Order } from './order';
import { unsettledOf } from './order-state';

const tiers = (...pairs) =>
  pairs.map(([minFollowers, reward]) => ({ minFollowers, reward: cny(reward) }));

describe('reward tiers', () => {
  it('are kept lowest first, in whatever order they are given', () => {
    const rewardTiers = tiers([50_000, 30_000], [10_000, 20_000]);
    expect(someTerms({ rewardTiers }).values.rewardTiers).toEqual(rewardTiers.toReversed());
  });

  it.each([
    ['pays no more than the base', tiers([10_000, 10_000])],
    ['needs no more followers than anyone', tiers([1000, 20_000])],
    ['pays less for more followers', tiers([10_000, 30_000], [50_000, 20_000])],
    ['has the followers of another', tiers([10_000, 20_000], [10_000, 30_000])],
    ['is the sixth', tiers(...[2, 3, 4, 5, 6, 7].map((it) => [it * 1000, it * 10_000]))],
  ])('refuse one that %s', (_what, rewardTiers) => {
    expect(refusedWith(() => someTerms({ minFollowers: 1000, rewardTiers }))).toBe('invalid_terms');
  });

  it('put the highest with its fee into escrow for every slot, and freeze the fee of each', () => {
    const terms = someTerms({ rewardTiers: tiers([10_000, 20_000], [50_000, 30_005]) });
    const order = Order.draft(merchant, store, terms, pricing, now);
    const payment = order.paymentDue(merchant, store, pricing, now);
    order.receivePayment(payment, pricing, now);
    expect(payment.amount).toEqual(cny(3 * (30_005 + 3001)));
    expect(unsettledOf(order.state)).toEqual(payment.amount);
    expect(order.state.prices.tiers.map(({ fee }) => fee.amount)).toEqual([2000, 3001]);
  });
});
