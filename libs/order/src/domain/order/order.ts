import {
  type AccountId,
  type ActionOf,
  Aggregate,
  Deadline,
  type Money,
  newId,
  NotFound,
  type OrderId,
  type Party,
  Price,
  type Refusal,
  type Repository,
  type StoreId,
} from '@tandian/kernel';
import type { OrderRules } from '../order-rules';
import {
  type EndCause,
  OrderChanged,
  orderLifeCycle,
  type OrderRejection,
  type OrderStatus,
  PriceChanged,
} from './order-life-cycle';
import type { PricingPolicy } from './pricing';
import { assertStillAhead, type Terms, withDefaults } from './terms';
import { assertOrderable, StoreChangedHands, type Venue } from './venue';

/** Money for one version of a draft. */
export interface Payment {
  readonly revision: number;
  readonly amount: Money;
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

export const priceOf = ({ terms, fee }: OrderState): Price => new Price(terms.reward, fee);

/** A draft has no price of its own yet: it costs what paying for it would cost now. */
export const currentPriceOf = (order: OrderState, pricing: PricingPolicy): Price =>
  order.status === 'draft' ? pricing(order.terms.reward) : priceOf(order);

export const unsettledOf = (order: OrderState): Money =>
  priceOf(order).of(
    order.paidAt ? order.terms.slots - order.settledSlots - order.refundedSlots : 0,
  );

export const orderActions = ({ status, terms }: OrderState, party: Party, now: Date): string[] =>
  orderLifeCycle
    .actionsFor(party, status)
    .filter((action) => now < terms.claimBy || (action !== 'pay' && action !== 'approve'));

const unknownStore = (): Refusal => NotFound({ en: 'store', zh: '门店' });

/** What a merchant buys: a number of visits to one store, on fixed terms. */
export class Order extends Aggregate<OrderState, OrderEvent> {
  static draft(
    merchantId: AccountId,
    store: Venue,
    terms: Terms,
    pricing: PricingPolicy,
    now: Date,
  ): Order {
    assertOrderable(store, merchantId, unknownStore);
    const order = new Order({
      id: newId(),
      merchantId,
      storeId: store.id,
      storeName: store.name,
      status: 'draft',
      revision: 1,
      terms,
      fee: pricing(terms.reward).fee,
      settledSlots: 0,
      refundedSlots: 0,
      rejection: null,
      endCause: null,
      remindAt: null,
      createdAt: now,
      paidAt: null,
      openedAt: null,
      closedAt: null,
    });
    order.record({ type: 'Drafted' });
    return order;
  }

  static restore(state: OrderState): Order {
    return new Order(state);
  }

  edit(
    by: AccountId,
    store: Venue,
    changes: Partial<Terms>,
    pricing: PricingPolicy,
    rules: OrderRules,
    now: Date,
  ): void {
    this.assertMerchant(by);
    this.take('edit');
    assertOrderable(store, by, unknownStore);
    const terms = withDefaults({ ...this.state.terms, ...changes }, rules, now);
    this.change({
      terms,
      storeId: store.id,
      storeName: store.name,
      fee: pricing(terms.reward).fee,
      revision: this.state.revision + 1,
    });
    this.record({ type: 'Edited' });
  }

  /** The same terms, open for as long from now as these were from when they were drafted. */
  termsToCopy(by: AccountId, now: Date): Terms {
    this.assertMerchant(by);
    const { terms, createdAt } = this.state;
    const later = new Date(now.getTime() + terms.claimBy.getTime() - createdAt.getTime());
    return { ...terms, claimBy: terms.claimBy > now ? terms.claimBy : later };
  }

  /** `shown` is the total that the payer has seen, if their client says so. */
  paymentDue(
    by: AccountId,
    store: Venue,
    pricing: PricingPolicy,
    now: Date,
    shown?: Money,
  ): Payment {
    this.assertMerchant(by);
    const { status, terms, revision } = this.state;
    orderLifeCycle.next(status, 'pay');
    assertOrderable(store, by, StoreChangedHands);
    assertStillAhead(terms, now);
    const amount = pricing(terms.reward).of(terms.slots);
    if (shown && !shown.equals(amount)) throw PriceChanged(amount);
    return { revision, amount };
  }

  /**
   * The money is already in escrow, so this never refuses: a payment either buys exactly these terms
   * or goes back. It is told twice, by the payer and by the wallet's event, and ends the same.
   */
  receivePayment(payment: Payment, pricing: PricingPolicy, now: Date): void {
    if (this.isPaidBy(payment)) return;
    const { status, terms, revision } = this.state;
    const price = pricing(terms.reward);
    const isForThisDraft = status === 'draft' && payment.revision === revision;
    if (isForThisDraft && payment.amount.equals(price.of(terms.slots))) {
      this.take('pay');
      this.change({ fee: price.fee, paidAt: now });
      this.record({ type: 'Paid', slots: terms.slots, total: payment.amount });
      return;
    }
    // The fee changed under the payment. Its revision is spent, so paying again needs a new one.
    if (isForThisDraft) this.change({ revision: revision + 1, fee: price.fee });
    this.record({ type: 'PaymentReturned', revision: payment.revision, amount: payment.amount });
  }

  assertPaidBy(payment: Payment): void {
    if (!this.isPaidBy(payment)) throw OrderChanged();
  }

  approve(store: Venue, rules: OrderRules, now: Date): void {
    const { terms, merchantId, paidAt } = this.state;
    this.take('approve');
    const deadline = Deadline.withReminder(terms.claimBy, rules.reminderHours);
    deadline.assertNotPassed(now);
    assertOrderable(store, merchantId, StoreChangedHands);
    this.change({
      openedAt: now,
      remindAt: deadline.needsReminder(now) ? null : deadline.remindAt,
    });
    this.record({
      type: 'Opened',
      slots: terms.slots,
      total: this.total,
      waitingSince: paidAt ?? now,
    });
  }

  reject(rejection: OrderRejection, now: Date): void {
    this.take('reject');
    this.change({ rejection });
    this.record({ type: 'Rejected', waitingSince: this.state.paidAt ?? now, ...rejection });
    this.returnPayment();
  }

  cancel(by: AccountId): void {
    this.assertMerchant(by);
    this.callOff('merchant');
  }

  closeByMerchant(by: AccountId, now: Date): void {
    this.assertMerchant(by);
    this.close('merchant', now);
  }

  closeByStaff(note: string | null, now: Date): void {
    this.close('staff', now, note);
  }

  /** Late news of a suspension must not end an order that was paid after the reinstatement. */
  endIfPaidBy(cause: EndCause, lostAt: Date, now: Date): void {
    if (this.state.paidAt && this.state.paidAt <= lostAt) this.end(cause, now);
  }

  passTime(now: Date): void {
    const deadline = new Deadline(this.state.terms.claimBy, this.state.remindAt);
    if (deadline.hasPassed(now)) {
      this.end('claim_by_passed', now);
    } else if (deadline.needsReminder(now)) {
      this.change({ remindAt: null });
      this.record({ type: 'DeadlineNear', dueAt: deadline.at });
    }
  }

  /** Counts slots whose money has left escrow, so a completed order's escrow is already empty. */
  countSlots(
    { settled = 0, refunded = 0 }: { settled?: number; refunded?: number },
    now: Date,
  ): void {
    const settledSlots = this.state.settledSlots + settled;
    const refundedSlots = this.state.refundedSlots + refunded;
    this.change({ settledSlots, refundedSlots });
    if (settledSlots + refundedSlots < this.state.terms.slots) return;
    if (this.state.status === 'open') this.close('all_settled', now);
    this.take('complete');
    this.record({ type: 'Completed', settledSlots, refundedSlots });
  }

  private get total(): Money {
    return priceOf(this.state).of(this.state.terms.slots);
  }

  private isPaidBy({ revision }: Payment): boolean {
    return this.state.paidAt !== null && revision === this.state.revision;
  }

  private end(cause: EndCause, now: Date): void {
    if (this.state.status === 'open') this.close(cause, now);
    if (this.state.status === 'in_review') this.callOff(cause);
  }

  private close(cause: EndCause, now: Date, note: string | null = null): void {
    this.take('close');
    this.change({ endCause: cause, closedAt: now, remindAt: null });
    this.record({ type: 'Closed', cause, note });
  }

  private callOff(cause: EndCause): void {
    this.take('cancel');
    this.change({ endCause: cause });
    this.record({ type: 'Cancelled', cause, note: null });
    if (this.state.paidAt) this.returnPayment();
  }

  private returnPayment(): void {
    this.change({ refundedSlots: this.state.terms.slots });
    this.record({ type: 'PaymentReturned', revision: this.state.revision, amount: this.total });
  }

  private assertMerchant(accountId: AccountId): void {
    if (accountId !== this.state.merchantId) throw NotFound(orderLifeCycle.subject);
  }

  private take(action: ActionOf<typeof orderLifeCycle>): void {
    this.change({ status: orderLifeCycle.next(this.state.status, action) });
  }
}

export interface OrderRepository extends Repository<Order, OrderId> {
  /** The merchant's orders that are in review or open: for one store, or for all. */
  findLiveIds(merchantId: AccountId, storeId?: StoreId): Promise<OrderId[]>;
}
