import {
  type AccountId,
  type ActionOf,
  Aggregate,
  byId,
  type CampaignId,
  found,
  type Id,
  isStaffOr,
  type Money,
  newId,
  NotFound,
  type OrderId,
  type StoreId,
  type Viewer,
} from '@tandian/kernel';
import type { OrderRules } from '../order-rules';
import { type Asker, Order } from '../order/order';
import {
  orderLifeCycle,
  type OrderRejection,
  type OrderStatus,
  orderStatuses,
  PriceChanged,
} from '../order/order-life-cycle';
import type { CampaignPlace, Payment } from '../order/order-state';
import type { PricingPolicy } from '../order/pricing';
import type { Terms, TermValues } from '../order/terms';
import type { Venue } from '../order/venue';
import { assertAllOrderable, assertValidBranches, type Branches } from './branches';

export const campaignSubject = { en: 'campaign', zh: '多店活动' };

export interface CampaignState {
  readonly id: CampaignId;
  readonly merchantId: AccountId;
  /** One for each store. Each keeps its own slots, escrow and life. */
  readonly orders: readonly Order[];
  readonly createdAt: Date;
}

type Decided = { orderId: OrderId; stores: number; waitingSince: Date };
export type CampaignEvent =
  ({ type: 'Opened' } & Decided) | ({ type: 'Rejected' } & Decided & OrderRejection);

/** A campaign is as far along as the order that has come least far. */
export const statusAmong = (statuses: readonly string[]): OrderStatus =>
  found(
    orderStatuses.find((status) => statuses.includes(status)),
    campaignSubject,
  );

const placeIn = (id: CampaignId, { stores, maxPerInfluencer }: Branches): CampaignPlace => ({
  id,
  stores: stores.length,
  maxPerInfluencer,
});

/**
 * One brief for many stores. It takes a step for all of its orders or for none. Until it is paid its
 * orders have the same terms and the same revision, because nothing but the campaign can change them.
 */
export class Campaign extends Aggregate<CampaignState, CampaignEvent> {
  static draft(
    by: Viewer,
    branches: Branches,
    terms: Terms,
    pricing: PricingPolicy,
    now: Date,
  ): Campaign {
    assertValidBranches(branches, by.accountId);
    const id = newId<'campaign'>();
    const start = { campaign: placeIn(id, branches), revision: 1 };
    const orders = branches.stores.map((it) => Order.draft(by, it, terms, pricing, now, start));
    return new Campaign({ id, merchantId: by.accountId, orders, createdAt: now });
  }

  static restore(state: CampaignState): Campaign {
    return new Campaign(state);
  }

  get status(): OrderStatus {
    return statusAmong(this.state.orders.map(({ state }) => state.status));
  }

  /** The order whose terms and status stand for the whole. */
  get leader(): Order {
    return found(this.ordersIn(this.status)[0], campaignSubject);
  }

  get storeIds(): StoreId[] {
    return this.state.orders.map(({ state }) => state.storeId);
  }

  edit(
    by: Viewer,
    branches: Branches,
    changes: Partial<TermValues>,
    pricing: PricingPolicy,
    rules: OrderRules,
    now: Date,
  ): void {
    const asker = this.assertMay('edit', by);
    assertValidBranches(branches, by.accountId);
    const { terms: before, revision } = this.leader.state;
    const terms = before.with(changes, rules, now);

    const [stores, campaign] = [byId(branches.stores), placeIn(this.state.id, branches)];
    const kept = this.state.orders.filter(({ state }) => stores.has(state.storeId));
    const known = new Set(this.storeIds);
    for (const order of this.state.orders) {
      const store = stores.get(order.state.storeId);
      if (store) order.edit(asker, store, changes, pricing, rules, now, campaign);
      else order.leaveCampaign(asker);
    }
    const added = branches.stores
      .filter(({ id }) => !known.has(id))
      .map((it) => Order.draft(by, it, terms, pricing, now, { campaign, revision: revision + 1 }));
    this.change({ orders: [...kept, ...added] });
  }

  /** What each order costs. `shown` is the total for all that the payer has seen. */
  paymentDue(
    by: Viewer,
    stores: readonly Venue[],
    pricing: PricingPolicy,
    now: Date,
    shown?: Money,
  ): Payment {
    const asker = this.assertMay('pay', by);
    assertAllOrderable(stores, by.accountId);
    const { leader } = this;
    const payment = leader.paymentDue(asker, storeOf(leader, byId(stores)), pricing, now);
    const total = payment.amount.times(this.state.orders.length);
    if (shown && !shown.equals(total)) throw PriceChanged(total);
    return payment;
  }

  /** One order keeps the plan for all. */
  planPayment(
    by: Viewer,
    stores: readonly Venue[],
    pricing: PricingPolicy,
    now: Date,
    topUpId: Id<'top-up'>,
    shown?: Money,
  ): void {
    this.paymentDue(by, stores, pricing, now, shown);
    const { leader } = this;
    leader.planPayment(this.through(by), storeOf(leader, byId(stores)), pricing, now, topUpId);
  }

  /**
   * Every order's escrow has had this payment. It buys all of them, or goes back for all. A payment for
   * an earlier revision is left to each order that had it, since the stores may have changed.
   */
  receivePayment(payment: Payment, pricing: PricingPolicy, now: Date): void {
    if (!this.leader.awaits(payment)) return;
    for (const order of this.state.orders) order.receivePayment(payment, pricing, now);
  }

  approve(by: Viewer, stores: readonly Venue[], rules: OrderRules, now: Date): void {
    const asker = this.assertMay('approve', by);
    const [waiting, known] = [this.ordersIn('in_review'), byId(stores)];
    assertAllOrderable(
      waiting.map((order) => storeOf(order, known)),
      this.state.merchantId,
    );
    const decided = this.decided(now);
    for (const order of waiting) order.approve(asker, storeOf(order, known), rules, now);
    this.record({ type: 'Opened', ...decided });
  }

  reject(by: Viewer, rejection: OrderRejection, now: Date): void {
    const asker = this.assertMay('reject', by);
    const decided = this.decided(now);
    for (const order of this.ordersIn('in_review')) order.reject(asker, rejection, now);
    this.record({ type: 'Rejected', ...decided, ...rejection });
  }

  cancel(by: Viewer): void {
    const asker = this.assertMay('cancel', by);
    for (const order of this.ordersIn(this.status)) order.cancel(asker);
  }

  /** An order that was given even longer by itself keeps that. */
  extend(by: Viewer, claimBy: Date, rules: OrderRules, now: Date): void {
    this.assertMay('extend', by);
    const behind = this.ordersIn('open').filter(
      ({ state: { terms } }) => terms.isClaimable(now) && terms.values.claimBy < claimBy,
    );
    // With none to extend, the leader says why.
    for (const order of behind.length > 0 ? behind : [this.leader])
      order.extend(by, claimBy, rules, now);
  }

  close(by: Viewer, note: string | null, now: Date): void {
    this.assertMay('close', by);
    for (const order of this.ordersIn('open')) order.close(by, note, now);
  }

  private ordersIn(status: OrderStatus): Order[] {
    return this.state.orders.filter(({ state }) => state.status === status);
  }

  private decided(now: Date): Decided {
    return {
      orderId: this.leader.state.id,
      stores: this.ordersIn('in_review').length,
      waitingSince: this.leader.state.paidAt ?? now,
    };
  }

  private through(by: Viewer): Asker {
    return { ...by, through: this.state.id };
  }

  private assertMay(action: ActionOf<typeof orderLifeCycle>, by: Viewer): Asker {
    if (!isStaffOr(by, this.state.merchantId)) throw NotFound(campaignSubject);
    orderLifeCycle.assertMay(action, this.status, by.party);
    return this.through(by);
  }
}

const storeOf = ({ state }: Order, stores: Map<StoreId, Venue>): Venue =>
  found(stores.get(state.storeId), { en: 'store', zh: '门店' });

export interface CampaignRepository {
  /** Refuses with `not_found` when there is none. */
  get(id: CampaignId): Promise<Campaign>;
  add(campaign: Campaign): Promise<void>;
  /** Locks the campaign and all of its orders, lets `decide` change them, and saves them in one commit. */
  update(id: CampaignId, decide: (campaign: Campaign) => void): Promise<Campaign>;
}
