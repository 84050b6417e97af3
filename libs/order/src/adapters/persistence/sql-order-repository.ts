import { orderEvents, values } from '@tandian/contracts';
import { type DatabaseOf, given, idsWhere, type Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import {
  type AccountId,
  type Id,
  type ImageId,
  Money,
  type OrderId,
  type StoreId,
} from '@tandian/kernel';
import {
  BatchedSqlRepository,
  campaignColumns,
  campaignFrom,
  jsonColumn,
  priceListColumns,
  priceListFrom,
  rejectionColumns,
  rejectionFrom,
  type Storage,
} from '@tandian/repositories';
import { searchIndex } from '@tandian/search';
import { Order } from '../../domain/order/order';
import {
  type EndCause,
  liveStatuses,
  orderLifeCycle,
  type OrderStatus,
} from '../../domain/order/order-life-cycle';
import type { OrderRepository } from '../../domain/order/order-repository';
import type { OrderEvent, OrderState } from '../../domain/order/order-state';
import { Terms } from '../../domain/order/terms';

export type OrderDatabase = DatabaseOf<'order' | 'campaign'>;

const visitingHours = jsonColumn(values.visitingHours);

const toRow = ({
  terms: {
    // The tiers are stored with their fees, among the prices.
    values: { rewardTiers: _, ...terms },
  },
  prices,
  campaign,
  rejection,
  plannedPayment,
  ...order
}: OrderState): Rows.Order => ({
  ...order,
  ...terms,
  referenceImageIds: [...terms.referenceImageIds],
  requiredTags: [...terms.requiredTags],
  visitingHours: visitingHours.write(terms.visitingHours),
  awaitedTopUpId: plannedPayment?.topUpId ?? null,
  plannedTotal: plannedPayment && BigInt(plannedPayment.total.amount),
  isPaymentDue: plannedPayment?.isDue ?? false,
  ...priceListColumns(prices),
  ...campaignColumns(campaign),
  ...rejectionColumns(rejection),
});

export function toOrderState(row: Rows.Order): OrderState {
  const prices = priceListFrom(row);
  return {
    id: row.id as OrderId,
    merchantId: row.merchantId as AccountId,
    storeId: row.storeId as StoreId,
    storeName: row.storeName,
    campaign: campaignFrom(row),
    status: row.status as OrderStatus,
    revision: row.revision,
    terms: Terms.restore({
      title: row.title,
      brief: row.brief,
      perk: row.perk,
      platform: values.platform.parse(row.platform),
      contentType: values.contentType.parse(row.contentType),
      slots: row.slots,
      reward: prices.price.reward,
      rewardTiers: prices.tiers.map(({ minFollowers, reward }) => ({ minFollowers, reward })),
      minFollowers: row.minFollowers,
      claimBy: row.claimBy,
      daysToVisit: row.daysToVisit,
      daysToPublish: row.daysToPublish,
      daysToKeep: row.daysToKeep,
      selection: values.selectionMode.parse(row.selection),
      draftReview: row.draftReview,
      checkInByCodeOnly: row.checkInByCodeOnly,
      visitingHours: visitingHours.read(row.visitingHours),
      partySize: row.partySize,
      draftReviewer: values.draftReviewer.parse(row.draftReviewer),
      referenceImageIds: row.referenceImageIds as ImageId[],
      requiredTags: row.requiredTags,
      customerOffer: row.customerOffer,
    }),
    prices,
    plannedPayment: row.awaitedTopUpId
      ? {
          topUpId: row.awaitedTopUpId as Id<'top-up'>,
          total: Money.of(row.plannedTotal ?? 0, row.currency),
          isDue: row.isPaymentDue,
        }
      : null,
    settledSlots: row.settledSlots,
    refundedSlots: row.refundedSlots,
    rejection: rejectionFrom(row),
    endCause: row.endCause as EndCause | null,
    remindAt: row.remindAt,
    createdAt: row.createdAt,
    paidAt: row.paidAt,
    openedAt: row.openedAt,
    closedAt: row.closedAt,
  };
}

const takeEvents = eventsOf(({ id, merchantId, storeId, campaign }: OrderState) => ({
  orderId: id,
  merchantId,
  storeId,
  campaignId: campaign?.id,
})).as<OrderEvent>({
  Drafted: orderEvents.drafted,
  Edited: orderEvents.edited,
  Paid: orderEvents.paid,
  PaymentReturned: orderEvents.paymentReturned,
  Opened: orderEvents.opened,
  Rejected: orderEvents.rejected,
  Extended: orderEvents.extended,
  DeadlineNear: orderEvents.deadlineNear,
  Cancelled: orderEvents.cancelled,
  Closed: orderEvents.closed,
  Completed: orderEvents.completed,
});

export const orderSearch = searchIndex<Rows.Order>('order.order', {
  title: 'text',
  storeName: 'name',
});

export class SqlOrderRepository
  extends BatchedSqlRepository<Order, Rows.Order, OrderDatabase>
  implements OrderRepository
{
  constructor(storage: Storage<OrderDatabase>) {
    super(storage, {
      table: 'order.order',
      subject: orderLifeCycle.subject,
      toRow,
      restore: (row) => Order.restore(toOrderState(row)),
      search: orderSearch,
      takeEvents,
    });
  }

  findIdsAwaiting(merchantId: AccountId, awaitedTopUpId: Id<'top-up'>): Promise<OrderId[]> {
    return idsWhere(this.client.order, { merchantId, awaitedTopUpId });
  }

  findLiveIds(merchantId: AccountId, storeId?: StoreId): Promise<OrderId[]> {
    return idsWhere(this.client.order, {
      ...given({ storeId }),
      merchantId,
      status: { in: [...liveStatuses] },
    });
  }
}
