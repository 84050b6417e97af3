import type { OrderId } from '@tandian/kernel';
import { z } from 'zod';
import { publishedEvent } from './event-contract';
import { reviewed } from './review';
import {
  accountId,
  campaignId,
  campaignPlace,
  contentType,
  draftReviewer,
  imageIds,
  instant,
  money,
  orderId,
  platform,
  priceTiers,
  selectionMode,
  storeId,
  visitingHours,
} from './values';

const order = { orderId, merchantId: accountId, storeId, campaignId: campaignId.optional() };

export const orderEvents = {
  drafted: publishedEvent('order.drafted', order),
  edited: publishedEvent('order.edited', order),
  paid: publishedEvent('order.paid', { ...order, slots: z.int(), total: money }),
  /** The whole of one payment goes back: the order never opened, or changed while being paid. */
  paymentReturned: publishedEvent('order.payment_returned', {
    ...order,
    revision: z.int(),
    amount: money,
  }),
  opened: publishedEvent('order.opened', { ...order, ...reviewed, slots: z.int(), total: money }),
  rejected: publishedEvent('order.rejected', { ...order, ...reviewed, reason: z.string() }),
  extended: publishedEvent('order.extended', { ...order, claimBy: instant }),
  deadlineNear: publishedEvent('order.deadline_near', { ...order, dueAt: instant }),
  cancelled: publishedEvent('order.cancelled', { ...order, cause: z.string() }),
  closed: publishedEvent('order.closed', { ...order, cause: z.string() }),
  completed: publishedEvent('order.completed', {
    ...order,
    settledSlots: z.int(),
    refundedSlots: z.int(),
  }),
};

/** `orderId` is the first of the orders that were decided. */
const decided = { campaignId, orderId, merchantId: accountId, ...reviewed, stores: z.int() };

/** Each of the campaign's orders has its own event as well. */
export const campaignEvents = {
  opened: publishedEvent('campaign.opened', decided),
  rejected: publishedEvent('campaign.rejected', { ...decided, reason: z.string() }),
};

/** What other contexts may know of an order. A term that none of them uses does not belong here. */
export const orderSummary = z.object({
  id: orderId,
  merchantId: accountId,
  storeId,
  storeName: z.string(),
  status: z.string(),
  openedAt: instant.nullable(),
  campaign: campaignPlace.nullable(),
  fee: money,
  tiers: priceTiers,
  /** What its escrow should hold, going by its slots. */
  unsettled: money,
  title: z.string(),
  brief: z.string(),
  perk: z.string(),
  platform,
  contentType,
  slots: z.int(),
  reward: money,
  minFollowers: z.int(),
  claimBy: instant,
  daysToVisit: z.int(),
  daysToPublish: z.int(),
  daysToKeep: z.int(),
  selection: selectionMode,
  draftReview: z.boolean(),
  checkInByCodeOnly: z.boolean(),
  visitingHours,
  partySize: z.int().nullable(),
  draftReviewer,
  referenceImageIds: imageIds,
  requiredTags: z.array(z.string()).readonly(),
  customerOffer: z.string().nullable(),
});
export type OrderSummary = z.output<typeof orderSummary>;

export interface OrderFacade {
  /** Refuses with `not_found`. */
  getOrder(id: OrderId): Promise<OrderSummary>;
  /** A batch, in the order of their ids, of the orders that are paid and have not ended. */
  findUnsettledIds(batch: { after: string | undefined; limit: number }): Promise<OrderId[]>;
  findOrders(ids: readonly OrderId[]): Promise<OrderSummary[]>;
}
