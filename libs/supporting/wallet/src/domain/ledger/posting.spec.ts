import { Money } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import { bookFunding, bookFundingReturn, bookSettlement, bookSlotRefund } from './escrow';
import { bookForfeit } from './forfeit';

const cny = (amount) => Money.of(amount, 'CNY');
const order = { orderId: 'order', merchantId: 'shop' };
const entriesOf = ([posting]) =>
  Object.fromEntries(posting.entries.map(({ account, amount }) => [account.name, amount]));

describe("an order's money", () => {
  const funding = { ...order, revision: 1, amount: cny(330) };

  it('goes from the wallet into escrow, and all back if the payment is returned', () => {
    expect([bookFunding(funding), bookFundingReturn(funding)].map(entriesOf)).toEqual([
      { 'wallet:merchant:shop': -330, 'escrow:order': 330 },
      { 'wallet:merchant:shop': 330, 'escrow:order': -330 },
    ]);
  });

  it('pays the reward to the influencer and the fee to the platform', () => {
    expect(
      entriesOf(
        bookSettlement({
          ...order,
          taskId: 'task',
          influencerId: 'star',
          reward: cny(100),
          fee: cny(10),
        }),
      ),
    ).toEqual({ 'escrow:order': -110, 'wallet:influencer:star': 100, 'platform:fees': 10 });
  });

  it('is refunded under one key for each step, so that a repeat moves nothing', () => {
    const keys = [1, 1, 2].map(
      (returnedInAll) =>
        bookSlotRefund({ ...order, slots: 1, returnedInAll, amount: cny(110) })[0].key,
    );
    expect(new Set(keys).size).toBe(2);
  });

  it('is never more than the wallet holds', () => {
    expect(
      [329, 330].map((balance) =>
        refusedWith(() => bookFunding(funding)[0].assertCovered(() => cny(balance))),
      ),
    ).toEqual(['insufficient_funds', undefined]);
  });
});

it('lets a holder give up the whole balance that they have seen, and no other amount', () => {
  const giveUp = (amount) =>
    refusedWith(() => bookForfeit({ accountId: 'star', role: 'influencer' }, cny(amount), cny(20)));
  expect([20, 19, 0].map(giveUp)).toEqual([undefined, 'not_the_whole_balance', 'amount_too_small']);
});
