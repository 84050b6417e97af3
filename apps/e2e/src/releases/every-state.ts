import { Metrics } from '@tandian/runtime';
import { sandboxProviders, walletContext } from '@tandian/wallet';
import { aPdf } from '../invoices/pdf';
import { aChain } from '../support/chain';
import { uploadImage } from '../support/images';
import { cny, storeDetails } from '../support/marketplace';

// Scenes that leave a record in every status of every life cycle, all through the real use cases.

const note = { note: '已电话核实。' };
const rejection = { reason: 'other', ...note };
const evidence = { text: '没有拍到门头。' };

const offerStore = async (market, seller, buyer) =>
  seller.post('/transfers', { storeId: (await market.store(seller)).id, phone: buyer.phone });

async function whatRunsOut(market, merchant, other) {
  await market.task('claimed', { merchant });
  await merchant.post('/top-ups', { amount: cny(100) });
  await offerStore(market, merchant, other);
  await market.advance(8 * 24);
}

async function accountsAndChannels(market) {
  const { admin } = market;
  await admin.post(`/accounts/${(await market.merchant()).id}/suspend`, note);
  await (await market.merchant()).delete('/me');

  const influencer = await market.influencer({ profile: { nickname: '小满', city: '杭州' } });
  await influencer.patch('/me', { avatarId: await uploadImage(influencer, 'avatar') });
  const add = (name) =>
    influencer.post('/channels', {
      platform: 'douyin',
      profileUrl: `https://www.douyin.com/user/MS4wLjABAAAA${name}`,
      followers: 5000,
    });
  await admin.post(`/channels/${(await add('rejected')).id}/reject`, rejection);
  await influencer.delete(`/channels/${(await add('removed')).id}`);
  await add('waiting');
}

async function storesAndOwners(market, merchant, other) {
  const { admin } = market;
  const enter = () => merchant.post('/stores', storeDetails());
  await enter();
  await admin.post(`/stores/${(await enter()).id}/reject`, rejection);
  await admin.post(`/stores/${(await market.store(merchant)).id}/suspend`, note);
  await merchant.post(`/stores/${(await enter()).id}/close`);

  const unowned = () => admin.post('/stores', storeDetails());
  const ask = async (who, store) =>
    `/bindings/${(await who.post('/bindings', { storeId: store.id, evidence: { text: '租赁合同' } })).id}`;
  const wanted = await unowned();
  await merchant.post(`${await ask(merchant, wanted)}/cancel`);
  await admin.post(`${await ask(merchant, wanted)}/reject`, rejection);
  await ask(other, wanted);
  await admin.post(`${await ask(merchant, wanted)}/approve`);
  await market.settle();
  await ask(other, await unowned());
  await merchant.post(`/stores/${wanted.id}/clerks`, { phone: '13900139000' });

  const offer = async () => `/transfers/${(await offerStore(market, merchant, other)).id}`;
  const accepted = async () => `/transfers/${(await other.post(`${await offer()}/accept`)).id}`;
  await offer();
  await merchant.post(`${await offer()}/cancel`);
  await accepted();
  await admin.post(`${await accepted()}/approve`);
  await admin.post(`${await accepted()}/reject`, rejection);
}

async function orders(market, merchant, store) {
  const draft = async () => `/orders/${(await market.draft({ merchant, store })).order.id}`;
  const paid = async () => `/orders/${(await merchant.post(`${await draft()}/pay`)).id}`;
  await draft();
  await merchant.post(`${await draft()}/cancel`);
  await paid();
  await market.admin.post(`${await paid()}/reject`, rejection);
  await merchant.post(
    `/orders/${(await market.task('visited', { merchant, store })).order.id}/close`,
  );
  await market.task('completed', { merchant, store, slots: 1 });
}

async function tasks(market, merchant, store) {
  const { admin } = market;
  const offer = await market.offer({ merchant, store, slots: 12 });
  const at = (status) => market.task(status, { offer });
  for (const status of ['claimed', 'submitted', 'approved', 'rejected']) await at(status);
  await admin.post(`${(await at('submitted')).path}/request-changes`, rejection);
  await admin.post(`${(await at('visited')).path}/cancel`, note);
  const dispute = async () =>
    `/tasks/${(await merchant.post(`${(await at('approved')).path}/dispute`, evidence)).id}`;
  await dispute();
  const colleague = await market.staff('reviewer');
  await colleague.post(`${await dispute()}/resolve`, { outcome: 'failed', ...note });
  const leaving = await at('claimed');
  await leaving.influencer.post(`${leaving.path}/abandon`);
  const done = await at('completed');
  await done.influencer.post(`${done.path}/report-results`, { views: 2000 });
  await merchant.post(`${done.path}/rate`, { stars: 5, comment: '合作愉快。' });
  await merchant.post(`${done.path}/report-takedown`, { text: '作品已被删除。' });

  const drafting = await market.task('visited', { merchant, store, draftReview: true });
  await drafting.influencer.post(`${drafting.path}/draft`, { text: '先拍门头，再试吃。' });
  const picking = await market.offer({ merchant, store, selection: 'merchant_picks' });
  await market.task('applied', { offer: picking });
  await merchant.post(`${(await market.task('applied', { offer: picking })).path}/decline`, note);
}

async function campaignsAndInvoices(market, merchant) {
  const { admin } = market;
  const chain = await aChain(market, 2, merchant);
  const campaign = await chain.open({ customerOffer: '送小菜一份' });
  const { task } = await market.task('completed', { offer: chain.offerAt(campaign, 0) });
  const redeem = () => merchant.post('/redemptions', { code: task.customerCode, bill: cny(8800) });
  await redeem();
  await merchant.post(`/redemptions/${(await redeem()).id}/undo`);

  await merchant.put('/billing/details', { type: 'individual', name: '王小明' });
  const ask = async () =>
    `/invoices/${(await merchant.post('/invoices', { amount: cny(100) })).id}`;
  const issued = async (number) =>
    `/invoices/${(await admin.post(`${await ask()}/issue?number=${number}`, aPdf())).id}`;
  await ask();
  await merchant.post(`${await ask()}/cancel`);
  await admin.post(`${await ask()}/reject`, note);
  await issued(1);
  await admin.post(`${await issued(2)}/void`, note);
}

async function payments(market) {
  const { admin } = market;
  const merchant = await market.merchant(50_000);
  await merchant.post('/top-ups', { amount: cny(100) });

  const payee = { method: 'bank', name: '王小明', account: '6222020200112233445' };
  const request = async () =>
    `/withdrawals/${(await merchant.post('/withdrawals', { amount: cny(1000), payee })).id}`;
  const approved = async () =>
    `/withdrawals/${(await admin.post(`${await request()}/approve`)).id}`;
  const [paid, failed] = [await approved(), await approved(), await approved()];
  await admin.post('/payout-batches');
  await admin.post(`${paid}/mark-paid`);
  await admin.post(`${failed}/mark-failed`, note);
  await merchant.post(`${await request()}/cancel`);
  await admin.post(`${await request()}/reject`, note);
  await approved();
  await request();

  const finance = await market.staff('finance');
  const adjustment = {
    accountId: merchant.id,
    role: 'merchant',
    direction: 'credit',
    amount: cny(500),
    memo: '活动补贴',
  };
  const enter = async () =>
    `/vouchers/${(await finance.post('/vouchers/adjustments', adjustment)).id}`;
  await enter();
  await admin.post(`${await enter()}/approve`);
  await admin.post(`${await enter()}/reject`, note);
}

/** The sandbox's provider never gives cause for an incident, so another speaks to the same database. */
async function incidents({ admin, app }) {
  const providers = sandboxProviders(String, app.platform);
  const { useCases } = walletContext({ ...app.platform, metrics: new Metrics() }, app.rules, {
    providers,
  });
  for (const { id } of (await admin.get('/top-ups')).slice(0, 2)) {
    const report = {
      provider: 'sandbox',
      topUpId: id,
      amount: app.rules.minimumTopUp,
      toUs: false,
    };
    providers.payments[0].read = async () => ({ kind: 'report', report });
    await useCases.receiveNotification({ provider: 'sandbox' });
  }
  await admin.post(`/incidents/${(await admin.get('/incidents'))[0].id}/resolve`, note);
}

/** One event is left routed to its subscribers, and one still in the outbox. */
async function pendingEvents(market, merchant, store) {
  const { path } = await market.task('approved', { merchant, store });
  const { order } = await market.draft({ merchant, store });
  await merchant.post(`/orders/${order.id}/pay`);
  await market.settle();
  await market.admin.post(`/orders/${order.id}/approve`);
  await market.app.inbox.route();
  await merchant.post(`${path}/accept`);
}

/** For a marketplace that has no worker. Answers with the merchant whose orders they all are. */
export async function reachEveryState(market) {
  const [merchant, other] = [await market.merchant(), await market.merchant()];
  const store = await market.store(merchant);
  await whatRunsOut(market, merchant, other);
  await accountsAndChannels(market);
  await storesAndOwners(market, merchant, other);
  await orders(market, merchant, store);
  await tasks(market, merchant, store);
  await campaignsAndInvoices(market, merchant);
  await payments(market);
  await incidents(market);
  await pendingEvents(market, merchant, store);
  return merchant;
}
