import { values } from '@tandian/contracts';
import type { Party, Price } from '@tandian/kernel';
import { z } from 'zod';
import {
  endCauses,
  orderRejectionReasons,
  orderStatuses,
} from '../../domain/order/order-life-cycle';
import { currentPriceOf, orderActions, type OrderState } from '../../domain/order/order-state';
import type { OrderPorts } from '../ports';

export const quoteDto = z
  .object({ slots: z.int(), reward: values.money, fee: values.money, total: values.money })
  .meta({ id: 'Quote', description: 'Reward and fee are for one slot.' });
export type QuoteDto = z.output<typeof quoteDto>;

export const toQuoteDto = (price: Price, slots: number): QuoteDto => ({
  slots,
  reward: price.reward,
  fee: price.fee,
  total: price.of(slots),
});

export const orderDto = z
  .object({
    id: values.orderId,
    status: z.enum(orderStatuses),
    merchantId: values.accountId,
    storeId: values.storeId,
    storeName: z.string(),
    title: z.string(),
    brief: z.string(),
    perk: z.string(),
    platform: values.platform,
    contentType: values.contentType,
    slots: z.int(),
    reward: values.money,
    minFollowers: z.int(),
    claimBy: values.instant,
    daysToVisit: z.int(),
    daysToPublish: z.int(),
    daysToKeep: z.int(),
    selection: values.selectionMode,
    draftReview: z.boolean(),
    checkInByCodeOnly: z.boolean(),
    visitingHours: values.visitingHours,
    partySize: z.int().nullable(),
    awaitedTopUpId: values.topUpId.nullable().describe('A draft is paid as soon as this arrives.'),
    fee: values.money,
    total: values.money,
    settledSlots: z.int(),
    refundedSlots: z.int(),
    rejection: values.rejectionOf(orderRejectionReasons).nullable(),
    endCause: z.enum(endCauses).nullable(),
    createdAt: values.instant,
    paidAt: values.instant.nullable(),
    openedAt: values.instant.nullable(),
    closedAt: values.instant.nullable(),
    signals: values.signals,
    actions: values.actions,
  })
  .meta({ id: 'Order' });
export type OrderDto = z.output<typeof orderDto>;

export type OrderViewPorts = Pick<OrderPorts, 'pricing' | 'clock'>;

export const toOrderDto = (
  order: OrderState,
  party: Party,
  { pricing, clock }: OrderViewPorts,
): OrderDto => ({
  id: order.id,
  status: order.status,
  merchantId: order.merchantId,
  storeId: order.storeId,
  storeName: order.storeName,
  ...order.terms.values,
  ...toQuoteDto(currentPriceOf(order, pricing), order.terms.values.slots),
  awaitedTopUpId: order.status === 'draft' ? (order.plannedPayment?.topUpId ?? null) : null,
  settledSlots: order.settledSlots,
  refundedSlots: order.refundedSlots,
  rejection: order.rejection,
  endCause: order.endCause,
  createdAt: order.createdAt,
  paidAt: order.paidAt,
  openedAt: order.openedAt,
  closedAt: order.closedAt,
  actions: orderActions(order, party, clock.now()),
});
