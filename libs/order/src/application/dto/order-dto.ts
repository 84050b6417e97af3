import { values } from '@tandian/contracts';
import { highestPrice, type Party, type PriceList } from '@tandian/kernel';
import { z } from 'zod';
import {
  endCauses,
  orderRejectionReasons,
  orderStatuses,
} from '../../domain/order/order-life-cycle';
import {
  actionsOnOneOrder,
  currentPricesOf,
  type OrderState,
} from '../../domain/order/order-state';
import type { OrderPorts } from '../ports';

export const quoteDto = z
  .object({
    slots: z.int(),
    reward: values.money,
    fee: values.money,
    rewardTiers: values.priceTiers,
    total: values.described(values.money, 'Every slot at the highest tier, with its fee.'),
  })
  .meta({ id: 'Quote', description: 'Reward and fee are for one slot.' });
export type QuoteDto = z.output<typeof quoteDto>;

export const toQuoteDto = (prices: PriceList, slots: number, stores = 1): QuoteDto => ({
  slots,
  reward: prices.price.reward,
  fee: prices.price.fee,
  rewardTiers: prices.tiers,
  total: highestPrice(prices).of(slots * stores),
});

export const orderDto = z
  .object({
    id: values.orderId,
    status: z.enum(orderStatuses),
    merchantId: values.accountId,
    storeId: values.storeId,
    storeName: z.string(),
    campaign: values.orNull(values.campaignPlace),
    title: z.string(),
    brief: z.string(),
    perk: z.string(),
    platform: values.platform,
    contentType: values.contentType,
    slots: z.int(),
    reward: values.money,
    rewardTiers: values.priceTiers,
    minFollowers: z.int(),
    claimBy: values.instant,
    daysToVisit: z.int(),
    daysToPublish: z.int(),
    daysToKeep: z.int(),
    selection: values.selectionMode,
    draftReview: z.boolean(),
    draftReviewer: values.draftReviewer,
    checkInByCodeOnly: z.boolean(),
    visitingHours: values.visitingHours,
    partySize: z.int().nullable(),
    referenceImageIds: values.imageIds,
    requiredTags: z.array(z.string()).readonly(),
    customerOffer: z.string().nullable(),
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
  campaign: order.campaign,
  ...order.terms.values,
  ...toQuoteDto(currentPricesOf(order, pricing), order.terms.values.slots),
  awaitedTopUpId: order.status === 'draft' ? (order.plannedPayment?.topUpId ?? null) : null,
  settledSlots: order.settledSlots,
  refundedSlots: order.refundedSlots,
  rejection: order.rejection,
  endCause: order.endCause,
  createdAt: order.createdAt,
  paidAt: order.paidAt,
  openedAt: order.openedAt,
  closedAt: order.closedAt,
  actions: actionsOnOneOrder(order, party, clock.now()),
});
