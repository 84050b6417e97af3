import { strict as assert } from 'node:assert';
import type { Pgbench } from './baselines';
import { claimOf } from './claims';
import { drive, type Round } from './load';
import { contentOf, REWARD } from './originals';
import { atLeast, atMost, medians, report } from './results';
import { idOf, merchantOf, type Scene, tokenOf } from './scene';

const OFFERS = 100;

/** From the claim to the reward in the wallet. */
async function runTasks(scene: Scene, count: number, pace?: number): Promise<Round> {
  const { deployment } = scene;
  const { apis, adminToken } = deployment;
  const firstOffer = await scene.addOffers(OFFERS, count / OFFERS);
  const first = await scene.addInfluencers(count);
  const round = await drive({ count, pace, finish: () => deployment.settle() }, async (index) => {
    const offer = firstOffer + (index % OFFERS);
    const merchant = tokenOf('merchant', merchantOf(offer));
    const claim = claimOf(offer, first + index);
    const task = (await apis.influencer.send(claim)).data<{ id: string; checkInCode: string }>();
    await apis.merchant.post('/check-ins', merchant, { code: task.checkInCode });
    await apis.influencer.post(`/tasks/${task.id}/content`, claim.token, contentOf(first + index));
    await apis.admin.post(`/tasks/${task.id}/approve`, adminToken);
    await apis.merchant.post(`/tasks/${task.id}/accept`, merchant);
  });
  const paid = await deployment.figure(
    'SELECT count(*) FROM wallet.balance WHERE owner_id BETWEEN $1 AND $2 AND amount = $3',
    [idOf('influencer', first), idOf('influencer', first + count - 1), REWARD],
  );
  assert.equal(paid, count);
  return round;
}

/** By PostgreSQL's own clock: from the commit of each event to that of each effect. */
const LAG = `
  SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY ms) AS p50, percentile_cont(0.99) WITHIN GROUP (ORDER BY ms) AS p99
  FROM (
    SELECT 1000 * extract(epoch FROM pg_xact_commit_timestamp(inbox.xmin) - pg_xact_commit_timestamp(event.xmin)) AS ms
    FROM platform.inbox JOIN platform.event ON id = event_id WHERE handled_at >= $1
  ) AS lag`;

export async function benchWholeTasks(scene: Scene, pgbench: Pgbench): Promise<void> {
  const { deployment } = scene;
  await deployment.withWorker(async (worker) => {
    await deployment.settle();
    const top = await medians(async () => ({
      baseline: await pgbench.run(),
      ...(await runTasks(scene, 1500)),
      megabytes: worker.megabytes(),
    }));
    report('Whole tasks', top, atLeast(0.05, top.perSecond / top.baseline, 'pgbench'));

    const lag = await medians(async () => {
      const since = new Date();
      const round = await runTasks(scene, 700, top.perSecond / 2);
      const [{ p50, p99 } = { p50: NaN, p99: NaN }] = await deployment.sql<Round>(LAG, [since]);
      return { ...round, p50, p99, megabytes: worker.megabytes() };
    });
    report('Commit to effect, at half as many whole tasks', lag, atMost(250, lag.p99, 'ms'));
  });
}
