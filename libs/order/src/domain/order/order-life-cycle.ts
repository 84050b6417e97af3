import { LifeCycle, Money, refusal, type Rejection } from '@tandian/kernel';

export const orderStatuses = [
  'draft',
  'in_review',
  'open',
  'closed',
  'completed',
  'rejected',
  'cancelled',
] as const;
export type OrderStatus = (typeof orderStatuses)[number];

/** Paid, and still to be opened or claimed. A deadline, or the loss of the store, ends these. */
export const liveStatuses: readonly OrderStatus[] = ['in_review', 'open'];

/** With money in escrow. An account that has such an order cannot be deleted. */
export const unsettledStatuses: readonly OrderStatus[] = [...liveStatuses, 'closed'];

export const orderRejectionReasons = [
  'misleading',
  'demands_praise',
  'prohibited_content',
  'terms_unclear',
  'other',
] as const;
export type OrderRejection = Rejection<(typeof orderRejectionReasons)[number]>;

/** Why an order was closed or cancelled. */
export const endCauses = [
  'merchant',
  'staff',
  'claim_by_passed',
  'store_suspended',
  'store_closed',
  'store_transferred',
  'merchant_suspended',
  'all_settled',
] as const;
export type EndCause = (typeof endCauses)[number];

export const orderLifeCycle = new LifeCycle({ en: 'order', zh: '订单' }, orderStatuses, {
  edit: { from: ['draft'], by: ['merchant'] },
  pay: { from: ['draft'], to: 'in_review', by: ['merchant'] },
  approve: { from: ['in_review'], to: 'open', by: ['staff'] },
  reject: { from: ['in_review'], to: 'rejected', by: ['staff'] },
  cancel: { from: ['draft', 'in_review'], to: 'cancelled', by: ['merchant'] },
  extend: { from: ['open'], by: ['merchant'] },
  close: { from: ['open'], to: 'closed', by: ['merchant', 'staff'] },
  complete: { from: ['closed'], to: 'completed', by: [] },
  copy: { from: orderStatuses, by: ['merchant'] },
});

/** The orders of a campaign are drafted, paid and reviewed together. From then on each has its own life. */
export const isTakenTogether = (action: string, status: OrderStatus): boolean =>
  ['edit', 'pay', 'approve', 'reject'].includes(action) ||
  (action === 'cancel' && status === 'draft');

export const PartOfCampaign = refusal('part_of_campaign', 'conflict', () => ({
  en: 'This order is part of a campaign. Do this to the campaign.',
  zh: '该订单属于一个多店活动，请在活动中操作。',
}));

export const OrderChanged = refusal('order_changed', 'conflict', () => ({
  en: 'The order changed while it was being paid. The payment goes back to your balance; check the order and pay again.',
  zh: '订单在支付过程中被修改，款项将退回余额。请核对后重新支付。',
}));

export const PriceChanged = refusal('price_changed', 'conflict', (total: Money) => ({
  en: `The order now costs ${total.format()}, and nothing was paid. Check the new total and pay again.`,
  zh: `订单金额已变为 ${total.format()}，本次未扣款。请核对新金额后重新支付。`,
  facts: { total },
}));
