import {
  type AccountId,
  type Id,
  type Money,
  type OrderId,
  type Party,
  Price,
  type StoreId,
} from '@tandian/kernel';
import {
  type EndCause,
  orderLifeCycle,
  type OrderRejection,
  type OrderStatus,
} from './order-life-cycle';
import type { PricingPolicy } from './pricing';
import type { Terms } from './terms';

/** Money for one version of a draft. */
export interface Payment {
  readonly revision: number;
  readonly amount: Money;
}

/** The merchant's word to pay this total for the draft as soon as this top-up has arrived. */
interface PlannedPayment {
  readonly topUpId: Id<'top-up'>;
  readonly total: Money;
  readonly isDue: boolean;
}

export interface OrderState {
  readonly id: OrderId;
  readonly merchantId: AccountId;
  readonly storeId: StoreId;
  readonly storeName: string;
  readonly status: OrderStatus;
  /** Counts the versions of the draft, so that a payment can be told from one for other terms. */
  readonly revision: number;
  readonly terms: Terms;
  readonly fee: Money;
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
  | { type: 'DeadlineNear'; dueAt: Date }
  | { type: 'Cancelled' | 'Closed'; cause: EndCause; note: string | null }
  | { type: 'Completed'; settledSlots: number; refundedSlots: number };

export const priceOf = ({ terms, fee }: OrderState): Price => new Price(terms.values.reward, fee);

/** A draft has no price of its own yet: it costs what paying for it would cost now. */
export const currentPriceOf = (order: OrderState, pricing: PricingPolicy): Price =>
  order.status === 'draft' ? pricing(order.terms.values.reward) : priceOf(order);

export const unsettledOf = (order: OrderState): Money =>
  priceOf(order).of(
    order.paidAt ? order.terms.values.slots - order.settledSlots - order.refundedSlots : 0,
  );

export const orderActions = ({ status, terms }: OrderState, party: Party, now: Date): string[] =>
  orderLifeCycle
    .actionsFor(party, status)
    .filter((action) => terms.isClaimable(now) || (action !== 'pay' && action !== 'approve'));
