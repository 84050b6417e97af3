import {
  type AccountId,
  type CampaignId,
  highestPrice,
  type Id,
  type Money,
  type OrderId,
  type Party,
  type Price,
  type PriceList,
  type StoreId,
} from '@tandian/kernel';
import {
  type EndCause,
  isTakenTogether,
  orderLifeCycle,
  type OrderRejection,
  type OrderStatus,
} from './order-life-cycle';
import { priceListOf, type PricingPolicy } from './pricing';
import type { Terms } from './terms';

/** Money for one version of a draft. */
export interface Payment {
  readonly revision: number;
  readonly amount: Money;
}

/** The merchant's word to pay this total for the draft, or for its campaign, as soon as this top-up has arrived. */
interface PlannedPayment {
  readonly topUpId: Id<'top-up'>;
  readonly total: Money;
  readonly isDue: boolean;
}

/** What an order knows of the campaign that it belongs to. */
export interface CampaignPlace {
  readonly id: CampaignId;
  readonly stores: number;
  readonly maxPerInfluencer: number | null;
}

export interface OrderState {
  readonly id: OrderId;
  readonly merchantId: AccountId;
  readonly storeId: StoreId;
  readonly storeName: string;
  readonly campaign: CampaignPlace | null;
  readonly status: OrderStatus;
  /** Counts the versions of the draft, so that a payment can be told from one for other terms. */
  readonly revision: number;
  readonly terms: Terms;
  readonly prices: PriceList;
  readonly plannedPayment: PlannedPayment | null;
  readonly settledSlots: number;
  readonly refundedSlots: number;
  readonly rejection: OrderRejection | null;
  readonly endCause: EndCause | null;
  readonly remindAt: Date | null;
  readonly createdAt: Date;
  readonly paidAt: Date | null;
  readonly openedAt: Date | null;
  readonly closedAt: Date | null;
}

export type OrderEvent =
  | { type: 'Drafted' | 'Edited' }
  | { type: 'Paid'; slots: number; total: Money }
  | ({ type: 'PaymentReturned' } & Payment)
  | { type: 'Opened'; slots: number; total: Money; waitingSince: Date }
  | ({ type: 'Rejected'; waitingSince: Date } & OrderRejection)
  | { type: 'Extended'; claimBy: Date }
  | { type: 'DeadlineNear'; dueAt: Date }
  | { type: 'Cancelled' | 'Closed'; cause: EndCause; note: string | null }
  | { type: 'Completed'; settledSlots: number; refundedSlots: number };

/** What escrow holds for one slot. */
export const priceOf = ({ prices }: OrderState): Price => highestPrice(prices);

/** A draft has no prices of its own yet: it costs what paying for it would cost now. */
export const currentPricesOf = (order: OrderState, pricing: PricingPolicy): PriceList =>
  order.status === 'draft' ? priceListOf(order.terms.values, pricing) : order.prices;

export const unsettledOf = (order: OrderState): Money =>
  priceOf(order).of(
    order.paidAt ? order.terms.values.slots - order.settledSlots - order.refundedSlots : 0,
  );

export const orderActions = ({ status, terms }: OrderState, party: Party, now: Date): string[] =>
  orderLifeCycle
    .actionsFor(party, status)
    .filter((action) => terms.isClaimable(now) || !['pay', 'approve', 'extend'].includes(action));

/** A merchant takes the joint steps on the campaign. Staff decide it through any one of its orders. */
export const actionsOnOneOrder = (order: OrderState, party: Party, now: Date): string[] =>
  orderActions(order, party, now).filter(
    (action) => !order.campaign || party === 'staff' || !isTakenTogether(action, order.status),
  );
