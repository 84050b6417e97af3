import { addDays, newId } from '@tandian/kernel';
import { aMerchant, refusedWith } from '@tandian/kernel/testing';
import {
  cny,
  merchant,
  now,
  pricing,
  reviewer,
  rules,
  someTerms,
  store,
} from '../../testing/orders';
import { actionsOnOneOrder } from '../order/order-state';
import { percentageFee } from '../order/pricing';
import { Campaign } from './campaign';

const aBranch = (name, more) => ({ ...store, id: newId(), name, ...more });
const stores = ['湖滨店', '西溪店', '城站店'].map((name) => aBranch(name));
const branches = { stores, maxPerInfluencer: 1 };
const rejection = { reason: 'misleading', note: null };

const aDraft = (given = branches) => Campaign.draft(merchant, given, someTerms(), pricing, now);
const ofOrders = (campaign, pick) => campaign.state.orders.map(({ state }) => pick(state));
const statusesOf = (campaign) => ofOrders(campaign, (it) => it.status);
const takeTypes = (orders) => orders.map((it) => it.takeEvents().map(({ type }) => type));

function aPaid() {
  const campaign = aDraft();
  campaign.receivePayment(campaign.paymentDue(merchant, stores, pricing, now), pricing, now);
  takeTypes(campaign.state.orders);
  return campaign;
}

function anOpen() {
  const campaign = aPaid();
  campaign.approve(reviewer, stores, rules, now);
  return campaign;
}

/** The code of the refusal, which must have left every order as it was. */
function refusalOf(campaign, command) {
  const before = ofOrders(campaign, (it) => it);
  const code = refusedWith(() => command(campaign));
  expect(ofOrders(campaign, (it) => it)).toEqual(before);
  return code;
}

describe('drafting a campaign', () => {
  it('makes an order for each store, with all of the slots', () => {
    const campaign = aDraft();
    expect(ofOrders(campaign, (it) => [it.storeName, it.terms.values.slots, it.campaign])).toEqual(
      stores.map(({ name }) => [
        name,
        3,
        { id: campaign.state.id, stores: 3, maxPerInfluencer: 1 },
      ]),
    );
  });

  it('takes 1 to 500 stores', () => {
    const withStores = (length) => () =>
      aDraft({ ...branches, stores: Array.from({ length }, () => aBranch('店')) });
    expect([0, 1, 500, 501].map((count) => refusedWith(withStores(count)))).toEqual([
      'invalid_input',
      undefined,
      undefined,
      'invalid_input',
    ]);
  });

  it('names each store that cannot take orders, but never a stranger’s', () => {
    const shut = [aBranch('甲店', { status: 'suspended' }), aBranch('乙店', { status: 'closed' })];
    expect(() => aDraft({ ...branches, stores: [...stores, ...shut] })).toThrow(/甲店, 乙店/);
    const strangers = [...shut, aBranch('丙店', { ownerId: newId() })];
    expect(refusedWith(() => aDraft({ ...branches, stores: strangers }))).toBe('not_found');
  });

  it('gives an edit to every order, cancels that of a store taken out, and drafts one for a store added', () => {
    const campaign = aDraft();
    const [takenOut] = campaign.state.orders;
    const changed = {
      stores: [...stores.slice(1), aBranch('新店'), aBranch('又一店')],
      maxPerInfluencer: null,
    };
    campaign.edit(merchant, changed, { slots: 5 }, pricing, rules, now);
    expect(takenOut.state).toMatchObject({ status: 'cancelled', campaign: null });
    expect(
      ofOrders(campaign, (it) => [
        it.storeName,
        it.terms.values.slots,
        it.revision,
        it.campaign.stores,
      ]),
    ).toEqual(changed.stores.map(({ name }) => [name, 5, 2, 4]));
  });

  it('is left as it was by an edit that it refuses', () => {
    const fewer = { ...branches, stores: stores.slice(1) };
    const edit = (by, changes) => (it) => it.edit(by, fewer, changes, pricing, rules, now);
    expect(refusalOf(aDraft(), edit(merchant, { slots: 0 }))).toBe('invalid_terms');
    expect(refusalOf(aDraft(), edit(aMerchant(), {}))).toBe('not_found');
    expect(refusalOf(aPaid(), edit(merchant, {}))).toBe('illegal_transition');
  });

  it('lets nobody edit, pay or cancel one of its drafts alone', () => {
    const { leader } = aDraft();
    expect(
      [
        () => leader.edit(merchant, stores[0], { slots: 1 }, pricing, rules, now),
        () => leader.paymentDue(merchant, stores[0], pricing, now),
        () => leader.cancel(merchant),
      ].map(refusedWith),
    ).toEqual(Array(3).fill('part_of_campaign'));
    expect(actionsOnOneOrder(leader.state, 'merchant', now)).toEqual(['copy']);
  });
});

describe('paying a campaign', () => {
  it('refuses when the total for all stores is not the one that was shown', () => {
    const pay = (shown) => (it) => it.paymentDue(merchant, stores, pricing, now, cny(shown));
    expect(refusalOf(aDraft(), pay(33_000))).toBe('price_changed');
    expect(refusalOf(aDraft(), pay(99_000))).toBeUndefined();
  });

  it('refuses all when one store has been lost since the draft', () => {
    const lost = [...stores.slice(0, 2), { ...stores[2], ownerId: newId() }];
    expect(refusalOf(aDraft(), (it) => it.paymentDue(merchant, lost, pricing, now))).toBe(
      'stores_unavailable',
    );
  });

  it('sends every order to review, and does nothing when it hears of the payment again', () => {
    const campaign = aPaid();
    campaign.receivePayment({ revision: 1, amount: cny(33_000) }, pricing, now);
    expect(statusesOf(campaign)).toEqual(Array(3).fill('in_review'));
    expect(takeTypes(campaign.state.orders).flat()).toEqual([]);
  });

  it('sends every payment back when the fee has changed under it', () => {
    const campaign = aDraft();
    const payment = campaign.paymentDue(merchant, stores, pricing, now);
    takeTypes(campaign.state.orders);
    campaign.receivePayment(payment, percentageFee({ ...rules, feeBasisPoints: 2000 }), now);
    expect(takeTypes(campaign.state.orders)).toEqual(Array(3).fill(['PaymentReturned']));
    expect(ofOrders(campaign, (it) => [it.status, it.revision])).toEqual(
      Array(3).fill(['draft', 2]),
    );
  });

  it('buys no store with a payment that was made before the store was added', () => {
    const campaign = aDraft();
    const payment = campaign.paymentDue(merchant, stores, pricing, now);
    campaign.edit(
      merchant,
      { ...branches, stores: [...stores, aBranch('新店')] },
      {},
      pricing,
      rules,
      now,
    );
    campaign.receivePayment(payment, pricing, now);
    expect(statusesOf(campaign)).toEqual(Array(4).fill('draft'));
  });

  it('plans one payment of the whole total for a top-up', () => {
    const campaign = aDraft();
    campaign.planPayment(merchant, stores, pricing, now, newId());
    expect(ofOrders(campaign, (it) => it.plannedPayment?.total.amount)).toEqual([
      99_000,
      undefined,
      undefined,
    ]);
  });
});

describe('a paid campaign', () => {
  it('opens all orders that still wait with one decision', () => {
    const campaign = aPaid();
    campaign.state.orders[0].cancel(merchant);
    campaign.approve(reviewer, stores, rules, now);
    expect(statusesOf(campaign)).toEqual(['cancelled', 'open', 'open']);
    expect(campaign.events).toMatchObject([{ type: 'Opened', stores: 2 }]);
  });

  it('opens none while one that waits has lost its store', () => {
    const lost = [...stores.slice(0, 2), { ...stores[2], status: 'suspended' }];
    expect(refusalOf(aPaid(), (it) => it.approve(reviewer, lost, rules, now))).toBe(
      'stores_unavailable',
    );
  });

  it('refunds every order when it is rejected or cancelled', () => {
    const [rejected, cancelled] = [aPaid(), aPaid()];
    rejected.reject(reviewer, rejection, now);
    cancelled.cancel(merchant);
    expect(takeTypes(rejected.state.orders)).toEqual(
      Array(3).fill(['Rejected', 'PaymentReturned']),
    );
    expect(takeTypes(cancelled.state.orders)).toEqual(
      Array(3).fill(['Cancelled', 'PaymentReturned']),
    );
  });

  it('stays open while one order is, and closes the rest as one', () => {
    const campaign = anOpen();
    campaign.state.orders[0].close(merchant, null, now);
    expect(campaign.status).toBe('open');
    campaign.close(merchant, null, now);
    expect(statusesOf(campaign)).toEqual(Array(3).fill('closed'));
  });

  it('extends each open order that has less time, and shortens none', () => {
    const campaign = anOpen();
    campaign.state.orders[1].extend(merchant, addDays(now, 30), rules, now);
    campaign.extend(merchant, addDays(now, 20), rules, now);
    expect(ofOrders(campaign, (it) => it.terms.values.claimBy)).toEqual(
      [20, 30, 20].map((days) => addDays(now, days)),
    );
    expect(refusalOf(campaign, (it) => it.extend(merchant, addDays(now, 15), rules, now))).toBe(
      'invalid_terms',
    );
  });
});
