import { addDays, Money, newId } from '@tandian/kernel';
import { Order } from '../domain/order/order';
import { percentageFee } from '../domain/order/pricing';
import { withDefaults } from '../domain/order/terms';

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
export const merchantId = newId();
export const store = { id: newId(), ownerId: merchantId, name: '巷口面馆', status: 'approved' };

export function aDraft() {
  const terms = {
    title: '试吃',
    brief: '拍门头',
    perk: '两碗面',
    platform: 'douyin',
    contentType: 'video',
    slots: 3,
    reward: cny(10_000),
    claimBy: addDays(now, 10),
  };
  return Order.draft(merchantId, store, withDefaults(terms, rules, now), pricing, now);
}

export function anOpenOrder() {
  const order = aDraft();
  order.receivePayment(order.paymentDue(merchantId, store, pricing, now), pricing, now);
  order.approve(store, rules, now);
  order.takeEvents();
  return order;
}
