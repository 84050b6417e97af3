// npm run drill. DRILL_TASKS, DRILL_FAULTS and DRILL_SEED set its size and its dice.
import { until } from '@tandian/host/testing';
import { setTimeout } from 'node:timers/promises';
import { Cluster } from './cluster';
import { SLOTS, Traffic } from './traffic';

const TASKS = Number(process.env.DRILL_TASKS ?? 200);
const FAULTS = Number(process.env.DRILL_FAULTS ?? 14);
const SEED = Number(process.env.DRILL_SEED ?? 1);
const TRADERS = 4;
const DRAIN_LIMIT_MS = 600_000;

/** Whole numbers below a bound, from the Park-Miller generator. */
function dice(seed) {
  let state = (seed * 7919) % 2_147_483_647 || 1;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}

const sum = (items, figure) => items.reduce((total, item) => total + figure(item), 0);

/** Every kind of fault in a shuffled round, again and again, spread evenly over the tasks. */
async function wreakHavoc({ faults }, record, isTrading) {
  const random = dice(SEED + 1);
  const tally = {};
  for (let count = 0, round = []; count < FAULTS; count += 1) {
    while (isTrading() && record.tasks.length < (TASKS * count) / FAULTS) await setTimeout(50);
    await setTimeout(random(600));
    if (round.length === 0) round = Object.keys(faults);
    const [kind] = round.splice(random(round.length), 1);
    await faults[kind](random);
    tally[kind] = (tally[kind] ?? 0) + 1;
    process.stdout.write(
      `${new Date().toISOString()} fault ${count + 1}, at ${record.tasks.length} tasks: ${kind}\n`,
    );
  }
  return tally;
}

/** Holds what the platform now says against what its clients were told. */
async function audit(market, { merchants, influencers, orders, tasks, withdrawals }) {
  const completed = tasks.filter(({ status }) => status === 'completed');
  const outcomes = (list) => list.map(({ id, status }) => `${id} ${status}`).sort();
  expect(outcomes(await market.admin.all('/tasks'))).toEqual(outcomes(tasks));
  expect(outcomes(await market.admin.all('/withdrawals'))).toEqual(
    outcomes(withdrawals.map((it) => ({ ...it, status: 'paid' }))),
  );

  for (const order of orders) {
    const settledSlots = completed.filter(({ orderId }) => orderId === order.id).length;
    expect(tasks.filter(({ orderId }) => orderId === order.id)).toHaveLength(order.slots);
    expect(await market.admin.get(`/orders/${order.id}`)).toMatchObject({
      status: 'completed',
      settledSlots,
      refundedSlots: order.slots - settledSlots,
    });
    expect(await market.escrowOf(order)).toBe(0);
  }
  for (const merchant of merchants) {
    const own = new Set(orders.filter((it) => it.merchant === merchant).map(({ id }) => id));
    const spent = sum(
      completed.filter(({ orderId }) => own.has(orderId)),
      ({ reward, fee }) => reward + fee,
    );
    expect(await merchant.client.balance()).toEqual([merchant.toppedUp - spent, 0]);
    expect(await merchant.client.all('/orders')).toHaveLength(own.size);
    expect((await merchant.client.get('/reports/summary')).totals.spend.amount).toBe(spent);
  }
  for (const influencer of influencers) {
    const isOwn = (it) => it.influencer === influencer;
    const earned = completed.filter(isOwn);
    expect(await influencer.balance()).toEqual([
      sum(earned, ({ reward }) => reward) - sum(withdrawals.filter(isOwn), ({ amount }) => amount),
      0,
    ]);
    expect(await influencer.get('/standing')).toMatchObject({
      completedTasks: earned.length,
      runningTasks: 0,
    });
    expect((await influencer.told()).filter((kind) => kind === 'reward_paid')).toHaveLength(
      earned.length,
    );
  }
  expect(await market.ledgerBalance('platform:fees')).toBe(sum(completed, ({ fee }) => fee));
  await market.expectBalancedBooks();
}

const cluster = new Cluster();
afterAll(async () => {
  await cluster.stop();
  if (process.env.DRILL_ERRORS)
    process.stdout.write(`${JSON.stringify(cluster.errors, null, 2)}\n`);
});

it(
  `loses nothing and pays nothing twice, through ${FAULTS} faults and at least ${TASKS} tasks`,
  async () => {
    await cluster.start();
    const traffic = new Traffic(cluster, dice(SEED));
    const { record, market } = traffic;
    await traffic.gather(TRADERS, 60);
    const startedAt = Date.now();

    // Trade goes on until the last fault, so that none falls on an idle system.
    let [serial, isTrading, isCalm] = [0, true, false];
    const trader = async () => {
      while (isTrading && (!isCalm || serial * SLOTS < TASKS)) await traffic.trade(serial++);
    };
    const trading = Promise.all(Array.from({ length: TRADERS }, trader)).finally(
      () => (isTrading = false),
    );
    const [faults] = await Promise.all([
      wreakHavoc(cluster, record, () => isTrading).finally(() => (isCalm = true)),
      trading,
    ]);
    const tradedAt = Date.now();

    const ask = (path) => traffic.call(market.admin, 'get', path);
    await until(async () => {
      const { pending, dead } = await ask('/events/backlog');
      expect(dead).toBe(0);
      await setTimeout(500);
      return (
        pending === 0 &&
        [...(await ask('/withdrawals?status=approved')), ...(await ask('/withdrawals?status=sent'))]
          .length === 0
      );
    }, DRAIN_LIMIT_MS);
    const drainedAt = Date.now();
    await cluster.untilAllReady();
    await market.settle();
    await audit(market, record);

    const { tasks, orders, withdrawals, requests, retries } = record;
    const seconds = {
      trading: Math.round((tradedAt - startedAt) / 1000),
      draining: Math.round((drainedAt - tradedAt) / 1000),
    };
    const summary = {
      seed: SEED,
      faults,
      orders: orders.length,
      tasks: tasks.length,
      withdrawals: withdrawals.length,
      requests,
      retries,
      seconds,
    };
    process.stdout.write(`${JSON.stringify(summary, null, 2)}\n`);
  },
  DRAIN_LIMIT_MS + 300_000 + TASKS * 300 + FAULTS * 10_000,
);
