import { addDays, Money, newId } from '@tandian/kernel';
import { Order } from '../domain/order/order';
import { percentageFee } from '../domain/order/pricing';
import { Terms } from '../domain/order/terms';

export const cny = (amount) => Money.of(amount, 'CNY');
export const now = new Date('2030-01-01T00:00:00Z');
export const rules = {
  feeBasisPoints: 1000,
  minimumFee: cny(100),
  maxSlots: 10_000,
  daysToVisit: 7,
  daysToPublish: 7,
  daysToKeep: 30,
  reminderHours: 24,
};
export const pricing = percentageFee(rules);
export const [merchant, reviewer] = ['merchant', 'staff'].map((party) => ({
  party,
  accountId: newId(),
}));
export const store = {
  id: newId(),
  ownerId: merchant.accountId,
  ownerSuspended: false,
  name: '巷口面馆',
  status: 'approved',
};

export const someTerms = (more) =>
  Terms.of(
    {
      title: '试吃',
      brief: '拍门头',
      perk: '两碗面',
      platform: 'douyin',
      contentType: 'video',
      slots: 3,
      reward: cny(10_000),
      claimBy: addDays(now, 10),
      ...more,
    },
    rules,
    now,
  );

export const aDraft = () => Order.draft(merchant, store, someTerms(), pricing, now);

export function aPaidOrder() {
  const order = aDraft();
  order.receivePayment(order.paymentDue(merchant, store, pricing, now), pricing, now);
  order.takeEvents();
  return order;
}

export function anOpenOrder() {
  const order = aPaidOrder();
  order.approve(reviewer, store, rules, now);
  order.takeEvents();
  return order;
}
