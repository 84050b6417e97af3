import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { Refused } from '../../apps/e2e/src/support/client';
import { cny, newPhone, newPost, storeDetails } from '../../apps/e2e/src/support/marketplace';

export const SLOTS = 20;
/** More claim each offer than it has slots. */
const CLAIMANTS = 24;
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
        store: await this.market.store(client, storeDetails()),
        toppedUp: 0,
      });
    }
    for (let count = 0; count < influencers; count += 1)
      this.record.influencers.push(await this.market.influencer());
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

  /** One order, from top-up to close. */
  async trade(serial) {
    const { merchants, influencers, orders } = this.record;
    const merchant = merchants[serial % merchants.length];
    const { client } = merchant;
    const reward = 1000 + this.random(9000);
    const order = await this.call(client, 'post', '/orders', {
      ...this.terms,
      storeId: merchant.store.id,
      slots: SLOTS,
      reward: cny(reward),
    });
    const topUp = await this.call(client, 'post', '/top-ups', { amount: order.total });
    await this.call(client, 'post', `/sandbox/top-ups/${topUp.id}/pay`);
    merchant.toppedUp += order.total.amount;
    await this.call(client, 'post', `/orders/${order.id}/pay`, undefined, {
      alreadyAt: ['in_review'],
    });
    await this.call(this.market.admin, 'post', `/orders/${order.id}/approve`, undefined, {
      alreadyAt: ['open'],
    });
    orders.push({ ...order, merchant });
    await this.call(influencers[0], 'get', `/offers/${order.id}`, undefined, {
      patientWith: ['not_found'],
    });

    const first = this.random(influencers.length);
    const crowd = Array.from(
      { length: CLAIMANTS },
      (_, index) => influencers[(first + index) % influencers.length],
    );
    const claims = await Promise.all(crowd.map((influencer) => this.#claim(influencer, order)));
    await this.call(client, 'post', `/orders/${order.id}/close`, undefined, {
      alreadyAt: ['closed', 'completed'],
    });
    await Promise.all(claims.filter(Boolean).map((task) => this.#finish(task, client)));
  }

  async #claim(influencer, order) {
    try {
      const { id, checkInCode } = await this.call(influencer, 'post', `/offers/${order.id}/claim`);
      const task = {
        id,
        checkInCode,
        influencer,
        orderId: order.id,
        reward: order.reward.amount,
        fee: order.fee.amount,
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
