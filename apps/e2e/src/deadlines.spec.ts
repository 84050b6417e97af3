import { compose } from '@tandian/composition';
import { runJob } from '@tandian/jobs';
import { addDays, businessDateOf, shiftDate } from '@tandian/kernel';
import { Metrics } from '@tandian/runtime';
import { codeOf, race, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { holdLock, untilSomeoneWaits } from './support/locks';
import { newPost } from './support/marketplace';

// No worker runs here, so a job happens only when a test says so.
const market = useMarketplace({ withWorker: false });

const passWithoutJobs = (hours) => market.app.platform.clock.advance(hours);
const statusOf = async ({ influencer, path }) => (await influencer.get(path)).status;
const creditOf = async ({ influencer }) => (await influencer.get('/standing')).credit;
const submit = ({ influencer, path }) =>
  influencer.post(`${path}/content`, { text: newPost(), labelledAsAd: true });

describe('a missed deadline', () => {
  it.each([
    ['claimed', 7, 'expired', 85, 3],
    ['submitted', 5, 'approved', 100, 2],
    ['approved', 3, 'completed', 100, 2],
    ['rejected', 3, 'failed', 90, 3],
  ])('takes a task that is %s for %d days to %s', async (from, days, to, credit, slotsLeft) => {
    const scene = await market.task(from);
    await market.advance(days * 24 - 1);
    expect(await statusOf(scene)).toBe(from);
    await market.advance(1);
    expect([await statusOf(scene), await creditOf(scene)]).toEqual([to, credit]);
    expect((await scene.merchant.get(`/orders/${scene.order.id}/progress`)).slotsLeft).toBe(
      slotsLeft,
    );
  });

  it('refuses a command before any job has run', async () => {
    const visited = await market.task('visited');
    const offer = await market.offer({ claimBy: await market.inDays(1) });
    await passWithoutJobs(7 * 24);

    expect(await visited.influencer.get(visited.path)).toMatchObject({
      status: 'visited',
      actions: [],
    });
    expect(await refusalOf(submit(visited))).toMatchObject({
      status: 409,
      code: 'deadline_passed',
    });
    expect(await codeOf(visited.influencer.post(`/offers/${offer.order.id}/claim`))).toBe(
      'offer_closed',
    );
    await market.advance(0);
  });

  it('does nothing to a task whose deadline moved after the job had picked it', async () => {
    const scene = await market.task('claimed');
    await passWithoutJobs(7 * 24);
    // A check-in that was accepted in time commits just as the job comes for the task.
    const release = await holdLock(
      market,
      `UPDATE task.task SET status = 'visited', due_at = due_at + interval '7 days', remind_at = NULL WHERE id = $1`,
      [scene.task.id],
    );
    const job = market.advance(0);
    await untilSomeoneWaits(market);
    await release();
    await job;
    expect([await statusOf(scene), await creditOf(scene)]).toEqual(['visited', 100]);
  });

  it('ends a task once when abandoning, expiry and a cancel hit it together', async () => {
    const scene = await market.task('claimed', { slots: 2 });
    await market.task('submitted', { offer: scene });
    await passWithoutJobs(2);
    // The job's clock is past the deadline and the API's is not yet, so all three have a right to end it.
    const late = {
      now: () => addDays(market.app.platform.clock.now(), 7),
      catchUp: async () => undefined,
    };
    const lateApp = compose({ ...market.app.platform, clock: late, metrics: new Metrics() });
    const release = await holdLock(market, 'SELECT FROM task.task WHERE id = $1 FOR UPDATE', [
      scene.task.id,
    ]);
    const racing = race([
      scene.influencer.post(`${scene.path}/abandon`),
      market.admin.post(`${scene.path}/cancel`, { note: '门店停业' }),
      runJob(
        lateApp.jobs.find(({ name }) => name === 'task.deadlines'),
        lateApp.platform,
      ),
    ]);
    await untilSomeoneWaits(market, 3);
    await release();
    await racing;
    await market.settle();

    const ends = (await market.admin.get(`/timelines/${scene.task.id}`)).filter(
      ({ type }) => type === 'task.ended',
    );
    expect(ends).toHaveLength(1);
    expect(await creditOf(scene)).toBe(
      { abandoned: 95, cancelled: 100, expired: 85 }[ends[0].payload.status],
    );
    expect((await scene.merchant.get(`/orders/${scene.order.id}/progress`)).slotsTaken).toBe(1);
  });
});

describe('a reminder', () => {
  it('comes once, 24 hours before each deadline, to whoever must act', async () => {
    const [claimed, approved] = [
      await market.task('claimed', { daysToVisit: 3 }),
      await market.task('approved', { claimBy: await market.inDays(3) }),
    ];
    const reminders = async (client) =>
      (await client.told()).filter((kind) => kind.endsWith('_due')).sort();
    await market.advance(47);
    expect(await reminders(claimed.influencer)).toEqual([]);
    await market.advance(2);
    await market.advance(2);
    expect(await reminders(claimed.influencer)).toEqual(['visit_due']);
    expect(await reminders(approved.merchant)).toEqual(['acceptance_due', 'order_due']);
    expect(await reminders(approved.influencer)).toEqual([]);
  });
});

describe('credit', () => {
  it('keeps out an influencer below 60, until it has recovered by one a week', async () => {
    const influencer = await market.influencer();
    const [late] = [
      await market.task('claimed', { influencer }),
      await market.task('claimed', { influencer }),
      await market.task('claimed', { influencer }),
    ];
    await market.advance(7 * 24);
    const offer = await market.offer({ claimBy: await market.inDays(90) });
    const claim = () => influencer.post(`/offers/${offer.order.id}/claim`);
    expect(await creditOf(late)).toBe(55);
    expect((await refusalOf(claim())).reasons).toMatchObject([{ code: 'low_credit' }]);

    await market.advance(36 * 24);
    expect(await creditOf(late)).toBe(60);
    expect((await claim()).status).toBe('claimed');
  });
});

describe('the nightly jobs', () => {
  const runsOf = async (job) => (await market.admin.all(`/nightly-runs?job=${job}`)).reverse();
  const shanghaiDate = () => businessDateOf(market.app.platform.clock.now(), 'Asia/Shanghai');
  const advanceTo = async (date, time) =>
    market.advance(
      (Date.parse(`${date}T${time}+08:00`) - market.app.platform.clock.now()) / 3_600_000,
    );

  it('run once per business date, at 00:30 as at 08:30, and make up three missed nights', async () => {
    const today = shiftDate(shanghaiDate(), 1);
    await advanceTo(today, '12:00');
    const before = (await runsOf('wallet.reconcile')).length;
    const since = async () =>
      (await runsOf('wallet.reconcile'))
        .slice(before)
        .map(({ businessDate, status, attempts }) => [businessDate, status, attempts]);

    await advanceTo(shiftDate(today, 1), '00:20');
    expect(await since()).toEqual([]);
    await advanceTo(shiftDate(today, 1), '00:31');
    await advanceTo(shiftDate(today, 1), '08:30');
    expect(await since()).toEqual([[today, 'succeeded', 1]]);

    await passWithoutJobs(3 * 24);
    await Promise.all([1, 2, 3].map(() => market.app.nightlyRuns.run()));
    expect(await since()).toEqual(
      [0, 1, 2, 3].map((days) => [shiftDate(today, days), 'succeeded', 1]),
    );
    expect(new Set((await market.admin.all('/nightly-runs')).map(({ status }) => status))).toEqual(
      new Set(['succeeded']),
    );
  });

  it('can be run again by an admin', async () => {
    const run = { job: 'wallet.statements', businessDate: shiftDate(shanghaiDate(), -1) };
    expect(await market.admin.post('/nightly-runs/rerun', run)).toMatchObject({
      ...run,
      status: 'succeeded',
      attempts: 2,
    });
    expect(
      await codeOf(
        market.admin.post('/nightly-runs/rerun', { ...run, businessDate: '2999-01-01' }),
      ),
    ).toBe('not_found');
  });
});
