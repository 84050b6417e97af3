import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { Refused } from '../../apps/e2e/src/support/client';
import { cny, newPhone, newPost } from '../../apps/e2e/src/support/marketplace';

export const SLOTS = 20;
/** More claim each offer than it has slots. */
const LATECOMERS = 4;
/** Every third influencer has this many followers, which is a campaign's higher tier. */
const LARGE = 50_000;
const MAX_ATTEMPTS = 600;

/** Customers and staff who retry as real clients do, and keep their own record of what they were told. */
export class Traffic {
  record = {
    merchants: [],
    influencers: [],
    orders: [],
    tasks: [],
    withdrawals: [],
    requests: 0,
    retries: 0,
  };

  constructor(cluster, random) {
    Object.assign(this, { cluster, random, market: cluster.market });
  }

  async gather(merchants, influencers) {
    for (let count = 0; count < merchants; count += 1) {
      const client = await this.market.signIn('merchant', newPhone());
      this.record.merchants.push({
        client,
        stores: [await this.market.store(client), await this.market.store(client)],
        toppedUp: 0,
      });
    }
    for (let count = 0; count < influencers; count += 1) {
      const followers = count % 3 === 0 ? LARGE : 20_000;
      this.record.influencers.push(
        Object.assign(await this.market.influencer({ followers }), { followers }),
      );
    }
    this.terms = await this.market.terms({});
  }

  /** Tries either process, with one Idempotency-Key, until the answer is neither a 503 nor silence. */
  async call(client, method, path, body, { alreadyAt = [], patientWith = [] } = {}) {
    const urls = this.cluster.urlsOf(client.baseUrl.split('/').at(-2));
    const headers = { 'idempotency-key': randomUUID() };
    this.record.requests += 1;
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt += 1) {
      const answer = await client
        .at(urls[(this.record.requests + attempt) % urls.length])
        .send(method, path, body, headers)
        .catch((error) => {
          if (!/fetch failed|terminated/.test(error.message)) throw error;
        });
      if (answer?.status < 400) return answer.body.data;
      // An earlier attempt, whose answer was lost, has done it.
      if (attempt > 0 && alreadyAt.includes(answer?.body.currentStatus)) return undefined;
      if (answer && answer.status !== 503 && !patientWith.includes(answer.body.code))
        throw new Refused(`${method} ${path}`, answer.body);
      if (!answer || answer.status === 503) this.record.retries += 1;
      await setTimeout(Math.min(1000, 50 * 2 ** attempt));
    }
    throw new Error(`${method} ${path} never got through.`);
  }

  /** One order, or every other time a campaign of two with a tier, from top-up to close. */
  async trade(serial) {
    const { merchants } = this.record;
    const merchant = merchants[this.random(merchants.length)];
    const { client, stores } = merchant;
    const reward = 1000 + this.random(9000);
    const isCampaign = serial % 2 === 1;
    const path = isCampaign ? '/campaigns' : '/orders';
    const draft = await this.call(client, 'post', path, {
      ...this.terms,
      reward: cny(reward),
      ...(isCampaign
        ? {
            storeIds: stores.map(({ id }) => id),
            slots: SLOTS / 2,
            rewardTiers: [{ minFollowers: LARGE, reward: cny(reward + 1 + this.random(5000)) }],
          }
        : { storeId: stores[0].id, slots: SLOTS }),
    });
    const topUp = await this.call(client, 'post', '/top-ups', { amount: draft.total });
    await this.call(client, 'post', `/sandbox/top-ups/${topUp.id}/pay`);
    merchant.toppedUp += draft.total.amount;
    await this.call(client, 'post', `${path}/${draft.id}/pay`, undefined, {
      alreadyAt: ['in_review'],
    });
    const orders = (draft.orderIds ?? [draft.id]).map((id) => ({ ...draft, id, merchant }));
    await this.call(this.market.admin, 'post', `/orders/${orders[0].id}/approve`, undefined, {
      alreadyAt: ['open'],
    });
    this.record.orders.push(...orders);

    const claims = await Promise.all(orders.map((order) => this.#rush(order)));
    await this.call(client, 'post', `${path}/${draft.id}/close`, undefined, {
      alreadyAt: ['closed', 'completed'],
    });
    await Promise.all(
      claims
        .flat()
        .filter(Boolean)
        .map((task) => this.#finish(task, client)),
    );
  }

  async #rush(order) {
    const { influencers } = this.record;
    await this.call(influencers[0], 'get', `/offers/${order.id}`, undefined, {
      patientWith: ['not_found'],
    });
    const first = this.random(influencers.length);
    const crowd = Array.from(
      { length: order.slots + LATECOMERS },
      (_, index) => influencers[(first + index) % influencers.length],
    );
    return Promise.all(crowd.map((influencer) => this.#claim(influencer, order)));
  }

  async #claim(influencer, order) {
    try {
      const { id, checkInCode } = await this.call(influencer, 'post', `/offers/${order.id}/claim`);
      const { reward, fee } =
        order.rewardTiers.find((it) => influencer.followers >= it.minFollowers) ?? order;
      const task = {
        id,
        checkInCode,
        influencer,
        orderId: order.id,
        reward: reward.amount,
        fee: fee.amount,
      };
      this.record.tasks.push(task);
      return task;
    } catch (error) {
      if (error.problem?.code !== 'offer_full') throw error;
    }
  }

  async #finish(task, merchant) {
    const { id, influencer } = task;
    const move = async (client, action, status, body) => {
      await this.call(client, 'post', `/tasks/${id}/${action}`, body, { alreadyAt: [status] });
      task.status = status;
    };
    const fate = this.random(20);
    if (fate === 0) return move(influencer, 'abandon', 'abandoned');
    await this.call(merchant, 'post', '/check-ins', { code: task.checkInCode });
    if (fate === 1) return move(this.market.admin, 'cancel', 'cancelled', { note: 'drill' });
    await move(influencer, 'content', 'submitted', { text: newPost(), labelledAsAd: true });
    await move(this.market.admin, 'approve', 'approved');
    await move(merchant, 'accept', 'completed');
    if (fate === 2) await this.#withdraw(influencer);
    if (fate === 3) await this.call(influencer, 'get', '/offers?lat=30.25&lng=120.16');
  }

  async #withdraw(influencer) {
    const body = {
      amount: cny(500),
      payee: { method: 'alipay', name: '王小明', account: 'payee@test.example' },
    };
    const { id } = await this.call(influencer, 'post', '/withdrawals', body, {
      patientWith: ['insufficient_funds'],
    });
    this.record.withdrawals.push({ id, influencer, amount: 500 });
    await this.call(this.market.admin, 'post', `/withdrawals/${id}/approve`, undefined, {
      alreadyAt: ['approved', 'sent', 'paid'],
    });
  }
}
