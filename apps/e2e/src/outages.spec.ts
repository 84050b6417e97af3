import { createDatabase, until } from '@tandian/host/testing';
import { Redis } from 'ioredis';
import { refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { holdLock, untilSomeoneWaits } from './support/locks';
import { newPhone } from './support/marketplace';
import { Cable, CrashableServer, withRedis } from './support/outages';
import { serveApp, stopProcesses } from './support/processes';

afterEach(stopProcesses);

async function expectPaidOnce(market, { influencer, merchant }) {
  await market.expectBalancedBooks();
  expect([await influencer.balance(), await merchant.balance()]).toEqual([
    [10_000, 0],
    [0, 22_000],
  ]);
  expect(await influencer.get('/standing')).toMatchObject({ completedTasks: 1, runningTasks: 0 });
  expect((await influencer.told()).filter((kind) => kind === 'reward_paid')).toHaveLength(1);
  expect((await merchant.get('/reports/summary')).totals.posts).toBe(1);
}

describe('a process that dies', () => {
  const market = useMarketplace({ withWorker: false });
  const untilNoBacklog = () =>
    until(async () => (await market.app.backlog.measure()).pending === 0);

  it('between commit and enqueue loses no effect, and repeats none', async () => {
    const scene = await market.task('approved');
    await market.settle();
    const api = await serveApp('merchant-api', market.environment);
    await scene.merchant.at(`${api.url}/api/merchant/v1`).post(`${scene.path}/accept`);
    await api.stop('SIGKILL');
    // A relay takes the deliveries too, and dies before any queue has them.
    await market.app.inbox.route();
    expect(await market.app.inbox.takeDue(['events-wallet'])).toHaveLength(1);
    expect(await scene.influencer.balance()).toEqual([0, 0]);

    const worker = await serveApp('worker', market.environment);
    await untilNoBacklog();
    await worker.stop();
    await expectPaidOnce(market, scene);
  });

  it('in the middle of a subscriber leaves the event to the next worker', async () => {
    const scene = await market.task('completed');
    const release = await holdLock(
      market,
      'SELECT FROM wallet.balance WHERE owner_id = $1 FOR UPDATE',
      [scene.merchant.id],
    );
    const doomed = await serveApp('worker', market.environment);
    await untilSomeoneWaits(market);
    await doomed.stop('SIGKILL');
    await release();

    const worker = await serveApp('worker', market.environment);
    await untilNoBacklog();
    await worker.stop();
    await expectPaidOnce(market, scene);
  });

  it('by SIGTERM first finishes its requests and its jobs', async () => {
    const [scene, draft] = [await market.task('approved'), await market.draft()];
    await market.settle();
    await scene.merchant.post(`${scene.path}/accept`);
    const release = await holdLock(
      market,
      'SELECT FROM wallet.balance WHERE owner_id = ANY($1) FOR UPDATE',
      [[scene.merchant.id, draft.merchant.id]],
    );
    const [api, worker] = await Promise.all([
      serveApp('merchant-api', market.environment),
      serveApp('worker', market.environment),
    ]);
    const paying = draft.merchant
      .at(`${api.url}/api/merchant/v1`)
      .post(`/orders/${draft.order.id}/pay`);
    await untilSomeoneWaits(market, 2);

    const ending = Promise.all([api.stop(), worker.stop()]);
    await until(() =>
      fetch(`${api.url}/healthz`).then(
        () => false,
        () => true,
      ),
    );
    await release();

    expect((await paying).status).toBe('in_review');
    expect(await ending).toMatchObject([{ code: 0 }, { code: 0 }]);
    expect(await scene.influencer.balance()).toEqual([10_000, 0]);
  });
});

describe('when the database connection drops', () => {
  const cable = new Cable();
  const environment = {};
  beforeAll(async () => (environment.DATABASE_URL = await cable.layTo(await createDatabase())));
  const market = useMarketplace({ environment, faults: true });

  it('requests get a 503, and relay and workers resume by themselves when it returns', async () => {
    const scene = await market.task('approved');
    cable.unplug();
    const answer = await scene.merchant.send('post', `${scene.path}/accept`);
    expect([answer.status, answer.body.code, answer.headers.get('retry-after')]).toEqual([
      503,
      'unavailable',
      '2',
    ]);
    expect([
      (await fetch(`${market.url}/readyz`)).status,
      (await fetch(`${market.url}/healthz`)).status,
    ]).toEqual([503, 200]);
    await until(() => market.logs.some(({ msg }) => msg.startsWith('the event relay failed')));

    cable.isPlugged = true;
    await until(
      async () => (await scene.merchant.send('post', `${scene.path}/accept`)).status === 200,
    );
    await expectPaidOnce(market, scene);
  });
});

withRedis('when Redis', () => {
  let redis;
  const environment = { TANDIAN_RATE_LIMITS: 'on' };
  beforeAll(async () => (environment.REDIS_URL = (redis = await CrashableServer.redis()).url));
  const market = useMarketplace({ environment, faults: true });
  afterAll(() => redis.stop());

  it('is emptied with jobs in it, every effect still happens once, and so do later deadlines', async () => {
    const scene = await market.task('approved');
    await market.settle();
    const client = new Redis(redis.url);
    const queue = (await market.app.platform.queues()).queue('events-wallet');
    await queue.pause();
    await scene.merchant.post(`${scene.path}/accept`);
    await until(async () => (await queue.getWaitingCount()) > 0);
    await client.flushall();
    client.disconnect();
    await expectPaidOnce(market, scene);

    const late = await market.task('claimed');
    await market.app.platform.clock.advance(7 * 24);
    await until(async () => (await late.influencer.get(late.path)).status === 'expired');
  });

  it('is down, reads, claims and payments go on, codes are refused, and events wait for its return', async () => {
    const [scene, draft, latecomer] = [
      await market.task('approved'),
      await market.draft(),
      await market.influencer(),
    ];
    await redis.crash();

    expect(await latecomer.get('/offers')).not.toEqual([]);
    expect((await latecomer.post(`/offers/${scene.order.id}/claim`)).status).toBe('claimed');
    await market.topUp(draft.merchant, 500);
    expect((await draft.merchant.post(`/orders/${draft.order.id}/pay`)).status).toBe('in_review');
    await scene.merchant.post(`${scene.path}/accept`);
    expect(await refusalOf(market.codeFor(newPhone()))).toMatchObject({ status: 503 });
    const restarted = await serveApp('influencer-api', market.environment);
    expect((await latecomer.at(`${restarted.url}/api/influencer/v1`).get('/tasks')).length).toBe(1);

    await redis.start();
    await expectPaidOnce(market, scene);
  });
});
