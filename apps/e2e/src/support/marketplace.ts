import { until } from '@tandian/host/testing';
import { Client } from './client';
import { Contract } from './contract';

export const ADMIN = { email: 'admin@test.example', password: 'a test password' };

export const cny = (amount) => ({ amount, currency: 'CNY' });

export const WEST_LAKE = { lat: 30.2561, lng: 120.1652, system: 'gcj02' };

let serial = 0;
const next = () => (serial += 1);

export const newPhone = () => `+86138${String(next()).padStart(8, '0')}`;

export const newPost = () =>
  `https://www.douyin.com/video/75918146843${String(next()).padStart(8, '0')}`;

export const newProfile = () => `https://www.douyin.com/user/MS4wLjABAAAA${next()}`;

export const storeDetails = (more = {}) => ({
  name: `巷口面馆 ${next()}`,
  category: 'food',
  address: '示例路18号',
  city: '杭州',
  location: WEST_LAKE,
  phone: '0571-88001234',
  licenceNumber: '91350100M000100Y43',
  ...more,
});

/** Builds scenes over HTTP, as users would. It does not know whether the apps share a process. */
export class Marketplace {
  /** `urls` has the origin of each API. */
  async connect(urls) {
    this.urls = urls;
    this.anonymous = {};
    for (const [name, url] of Object.entries(urls)) {
      const baseUrl = `${url}/api/${name}/v1`;
      this.anonymous[name] = new Client(baseUrl, await Contract.of(baseUrl));
    }
    this.admin = this.anonymous.admin.as(await this.anonymous.admin.post('/sessions', ADMIN));
    return this;
  }

  backlog() {
    return this.admin.get('/events/backlog');
  }

  /** Waits until every subscriber has handled every event. */
  async settle() {
    let backlog;
    await until(async () => {
      backlog = await this.backlog();
      return backlog.pending === backlog.dead;
    });
    expect(backlog.dead).toBe(0);
  }

  async advance(hours) {
    await this.beforeAdvance?.(hours);
    await this.admin.post('/sandbox/clock', { advanceHours: hours });
    await this.settle();
  }

  async inDays(days) {
    const { now } = await this.admin.get('/platform');
    return new Date(Date.parse(now) + days * 86_400_000).toISOString();
  }

  async codeFor(phone, purpose = 'sign_in') {
    return (await this.anonymous.merchant.post('/verification-codes', { phone, purpose }))
      .sandboxCode;
  }

  async signIn(api, phone = newPhone()) {
    return this.anonymous[api].as(
      await this.anonymous[api].post('/sessions', { phone, code: await this.codeFor(phone) }),
    );
  }

  /** In the test's own process, this is replaced by a shortcut. */
  createAccount(login, create) {
    return create(login);
  }

  async staff(...roles) {
    const login = { email: `staff${next()}@test.example`, password: ADMIN.password };
    await this.createAccount(login, (it) => this.admin.post('/staff', { ...it, roles }));
    return Object.assign(
      this.anonymous.admin.as(await this.anonymous.admin.post('/sessions', login)),
      { login },
    );
  }

  async topUp(merchant, amount) {
    const { id } = await merchant.post('/top-ups', { amount: cny(amount) });
    await merchant.post(`/sandbox/top-ups/${id}/pay`);
  }

  async merchant(balance = 0) {
    const merchant = await this.signIn('merchant');
    if (balance > 0) await this.topUp(merchant, balance);
    return merchant;
  }

  /** With an approved channel on Douyin. */
  async influencer({ followers = 20_000, phone, profile, profileUrl = newProfile() } = {}) {
    const influencer = await this.signIn('influencer', phone);
    const channel = await influencer.post('/channels', {
      platform: 'douyin',
      profileUrl,
      followers,
    });
    await this.admin.post(`/channels/${channel.id}/approve`);
    if (profile) await influencer.patch('/me', profile);
    return Object.assign(influencer, { channelId: channel.id, profileUrl });
  }

  async store(merchant, details) {
    const { id } = await merchant.post('/stores', storeDetails(details));
    return this.admin.post(`/stores/${id}/approve`);
  }

  /** Three slots at a reward of 10,000 and a fee of 1,000, unless `terms` say otherwise. */
  async terms(store, terms = {}) {
    return {
      storeId: store.id,
      title: '招牌面试吃',
      brief: '拍下门头和招牌面。',
      perk: '两碗面',
      platform: 'douyin',
      contentType: 'video',
      slots: 3,
      reward: cny(10_000),
      minFollowers: 1000,
      claimBy: await this.inDays(60),
      ...terms,
    };
  }

  /** A draft, by a merchant who has exactly its total in the wallet. */
  async draft({ merchant, store, ...terms } = {}) {
    merchant ??= await this.merchant();
    store ??= await this.store(merchant);
    const order = await merchant.post('/orders', await this.terms(store, terms));
    await this.topUp(merchant, order.total.amount);
    return { merchant, store, order };
  }

  /** An open order. */
  async offer(options) {
    const { merchant, store, order } = await this.draft(options);
    await merchant.post(`/orders/${order.id}/pay`);
    const opened = await this.admin.post(`/orders/${order.id}/approve`);
    await this.settle();
    return { merchant, store, order: opened };
  }

  /** A task taken as far as `status`, on a given offer or a new one with these terms. */
  async task(status, { offer, influencer, ...terms } = {}) {
    offer ??= await this.offer(terms);
    influencer ??= await this.influencer();
    let task = await influencer.post(`/offers/${offer.order.id}/claim`);
    const path = `/tasks/${task.id}`;
    const steps = [
      () => offer.merchant.post('/check-ins', { code: task.checkInCode }),
      () => influencer.post(`${path}/content`, { text: newPost(), labelledAsAd: true }),
      () =>
        status === 'rejected'
          ? this.admin.post(`${path}/reject`, { reason: 'off_brief' })
          : this.admin.post(`${path}/approve`),
      () => offer.merchant.post(`${path}/accept`),
    ];
    for (const step of steps) {
      if (task.status !== status) task = await step();
    }
    expect(task.status).toBe(status);
    return { ...offer, influencer, task, path };
  }

  /** One line of the trial balance, in minor units. */
  async ledgerBalance(account) {
    const { lines } = await this.admin.get('/ledger/trial-balance');
    return lines.find((line) => line.account === account)?.balance.amount ?? 0;
  }

  async escrowOf(order) {
    const [last] = await this.admin.get(`/ledger/entries?account=escrow:${order.id}&limit=1`);
    return last?.balance.amount;
  }

  async expectBalancedBooks() {
    await this.settle();
    expect(await this.admin.get('/ledger/reconciliation')).toMatchObject({
      balanced: true,
      discrepancies: [],
    });
  }
}
