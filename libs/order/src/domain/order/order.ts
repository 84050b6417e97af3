import {
  type ActionOf,
  Aggregate,
  type CampaignId,
  Deadline,
  highestPrice,
  type Id,
  isStaffOr,
  type Money,
  newId,
  type Viewer,
} from '@tandian/kernel';
import type { OrderRules } from '../order-rules';
import {
  type EndCause,
  isTakenTogether,
  OrderChanged,
  orderLifeCycle,
  type OrderRejection,
  PartOfCampaign,
  PriceChanged,
} from './order-life-cycle';
import {
  type CampaignPlace,
  type OrderEvent,
  type OrderState,
  type Payment,
  priceOf,
} from './order-state';
import { priceListOf, type PricingPolicy } from './pricing';
import type { Terms, TermValues } from './terms';
import { assertOrderable, StoreChangedHands, unknownStore, type Venue } from './venue';

/** Who asks, and the campaign on whose behalf they ask all of its orders at once. */
export type Asker = Viewer & { readonly through?: CampaignId };

const reminderAhead = (deadline: Deadline, now: Date): Date | null =>
  deadline.needsReminder(now) ? null : deadline.remindAt;

/** What a merchant buys: a number of visits to one store, on fixed terms. */
export class Order extends Aggregate<OrderState, OrderEvent> {
  static draft(
    by: Viewer,
    store: Venue,
    terms: Terms,
    pricing: PricingPolicy,
    now: Date,
    { campaign, revision }: Pick<OrderState, 'campaign' | 'revision'> = {
      campaign: null,
      revision: 1,
    },
  ): Order {
    assertOrderable(store, by.accountId, unknownStore);
    const order = new Order({
      id: newId(),
      merchantId: by.accountId,
      storeId: store.id,
      storeName: store.name,
      campaign,
      status: 'draft',
      revision,
      terms,
      prices: priceListOf(terms.values, pricing),
      plannedPayment: null,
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
    by: Asker,
    store: Venue,
    changes: Partial<TermValues>,
    pricing: PricingPolicy,
    rules: OrderRules,
    now: Date,
    campaign: CampaignPlace | null = null,
  ): void {
    this.assertMay('edit', by);
    assertOrderable(store, by.accountId, unknownStore);
    const terms = this.state.terms.with(changes, rules, now);
    this.change({
      terms,
      campaign,
      storeId: store.id,
      storeName: store.name,
      prices: priceListOf(terms.values, pricing),
      revision: this.state.revision + 1,
      plannedPayment: null,
    });
    this.record({ type: 'Edited' });
  }

  /** The same terms, open for as long from now as these were from when they were drafted. */
  termsToCopy(by: Viewer, rules: OrderRules, now: Date): Terms {
    this.assertMay('copy', by);
    const { terms, createdAt } = this.state;
    const claimBy = new Date(now.getTime() + this.terms.claimBy.getTime() - createdAt.getTime());
    return terms.with(terms.isClaimable(now) ? {} : { claimBy }, rules, now);
  }

  /** `shown` is the total that the payer has seen, if their client says so. */
  paymentDue(by: Asker, store: Venue, pricing: PricingPolicy, now: Date, shown?: Money): Payment {
    this.assertMay('pay', by);
    assertOrderable(store, by.accountId, StoreChangedHands);
    this.state.terms.assertStillClaimable(now);
    const amount = highestPrice(priceListOf(this.terms, pricing)).of(this.terms.slots);
    if (shown && !shown.equals(amount)) throw PriceChanged(amount);
    return { revision: this.state.revision, amount };
  }

  planPayment(
    by: Asker,
    store: Venue,
    pricing: PricingPolicy,
    now: Date,
    topUpId: Id<'top-up'>,
    shown?: Money,
  ): void {
    const { amount } = this.paymentDue(by, store, pricing, now, shown);
    const total = amount.times(this.state.campaign?.stores ?? 1);
    this.change({ plannedPayment: { topUpId, total, isDue: false } });
  }

  noteTopUp(topUpId: Id<'top-up'>): void {
    const { plannedPayment } = this.state;
    if (plannedPayment?.topUpId === topUpId)
      this.change({ plannedPayment: { ...plannedPayment, isDue: true } });
  }

  /** A planned payment is tried once. If it is refused, the money stays in the wallet. */
  dropDuePayment(): void {
    if (this.state.plannedPayment?.isDue) this.change({ plannedPayment: null });
  }

  /**
   * The money is already in escrow, so this never refuses: a payment either buys exactly these terms
   * or goes back. It is told twice, by the payer and by the wallet's event, and ends the same.
   */
  receivePayment(payment: Payment, pricing: PricingPolicy, now: Date): void {
    if (this.isPaidBy(payment)) return;
    const { slots } = this.terms;
    const prices = priceListOf(this.terms, pricing);
    const isForThisDraft = this.awaits(payment);
    if (isForThisDraft && payment.amount.equals(highestPrice(prices).of(slots))) {
      this.change({ status: 'in_review', prices, paidAt: now });
      this.record({ type: 'Paid', slots, total: payment.amount });
      return;
    }
    // The fee changed under the payment. Its revision is spent, so paying again needs a new one.
    if (isForThisDraft) this.change({ revision: payment.revision + 1, prices });
    this.record({ type: 'PaymentReturned', revision: payment.revision, amount: payment.amount });
  }

  awaits({ revision }: Payment): boolean {
    return this.state.status === 'draft' && revision === this.state.revision;
  }

  assertPaidBy(payment: Payment): void {
    if (!this.isPaidBy(payment)) throw OrderChanged();
  }

  approve(by: Asker, store: Venue, rules: OrderRules, now: Date): void {
    const { merchantId, paidAt } = this.state;
    const deadline = Deadline.withReminder(this.terms.claimBy, rules.reminderHours);
    this.assertMay('approve', by);
    deadline.assertNotPassed(now);
    assertOrderable(store, merchantId, StoreChangedHands);
    this.change({ status: 'open', openedAt: now, remindAt: reminderAhead(deadline, now) });
    this.record({
      type: 'Opened',
      slots: this.terms.slots,
      total: this.total,
      waitingSince: paidAt ?? now,
    });
  }

  reject(by: Asker, rejection: OrderRejection, now: Date): void {
    this.assertMay('reject', by);
    this.change({ status: 'rejected', rejection });
    this.record({ type: 'Rejected', waitingSince: this.state.paidAt ?? now, ...rejection });
    this.returnPayment();
  }

  cancel(by: Asker): void {
    this.assertMay('cancel', by);
    this.callOff('merchant');
  }

  /** A draft whose store is taken out of its campaign is cancelled, and no longer belongs to it. */
  leaveCampaign(by: Asker): void {
    this.assertMay('edit', by);
    this.callOff('merchant');
    this.change({ campaign: null });
  }

  extend(by: Viewer, claimBy: Date, rules: OrderRules, now: Date): void {
    this.assertMay('extend', by);
    new Deadline(this.terms.claimBy).assertNotPassed(now);
    const terms = this.state.terms.extendedTo(claimBy);
    const deadline = Deadline.withReminder(claimBy, rules.reminderHours);
    this.change({ terms, remindAt: reminderAhead(deadline, now) });
    this.record({ type: 'Extended', claimBy });
  }

  close(by: Viewer, note: string | null, now: Date): void {
    this.assertMay('close', by);
    this.closeFor(by.party === 'staff' ? 'staff' : 'merchant', now, note);
  }

  /** Late news of a suspension must not end an order that was paid after the reinstatement. */
  endIfPaidBy(cause: EndCause, lostAt: Date, now: Date): void {
    if (this.state.paidAt && this.state.paidAt <= lostAt) this.end(cause, now);
  }

  passTime(now: Date): void {
    const deadline = new Deadline(this.terms.claimBy, this.state.remindAt);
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
    const isLast = settledSlots + refundedSlots >= this.terms.slots;
    const isOpen = this.state.status === 'open';
    if (isLast && !isOpen) orderLifeCycle.assertAllows(this.state.status, 'complete');

    this.change({ settledSlots, refundedSlots });
    if (!isLast) return;
    if (isOpen) this.closeFor('all_settled', now);
    this.change({ status: 'completed' });
    this.record({ type: 'Completed', settledSlots, refundedSlots });
  }

  private get terms(): TermValues {
    return this.state.terms.values;
  }

  private get total(): Money {
    return priceOf(this.state).of(this.terms.slots);
  }

  private assertMay(action: ActionOf<typeof orderLifeCycle>, by: Asker): void {
    const { status, merchantId, campaign } = this.state;
    orderLifeCycle.assertMay(action, status, by.party, isStaffOr(by, merchantId));
    if (campaign && campaign.id !== by.through && isTakenTogether(action, status))
      throw PartOfCampaign();
  }

  private isPaidBy({ revision }: Payment): boolean {
    return this.state.paidAt !== null && revision === this.state.revision;
  }

  private end(cause: EndCause, now: Date): void {
    if (this.state.status === 'open') this.closeFor(cause, now);
    if (this.state.status === 'in_review') this.callOff(cause);
  }

  private closeFor(cause: EndCause, now: Date, note: string | null = null): void {
    this.change({ status: 'closed', endCause: cause, closedAt: now, remindAt: null });
    this.record({ type: 'Closed', cause, note });
  }

  private callOff(cause: EndCause): void {
    this.change({ status: 'cancelled', endCause: cause });
    this.record({ type: 'Cancelled', cause, note: null });
    if (this.state.paidAt) this.returnPayment();
  }

  private returnPayment(): void {
    this.change({ refundedSlots: this.terms.slots });
    this.record({ type: 'PaymentReturned', revision: this.state.revision, amount: this.total });
  }
}
