import { strict as assert } from 'node:assert';
import { driveBare, type Pgbench } from './baselines';
import { type Call, drive, type Extent, type Round } from './load';
import { atLeast, atMost, medians, report } from './results';
import { idOf, type Scene, tokenOf } from './scene';
import type { Server } from './server';

/** The most slots that an order may have. */
const CLAIMS = 10_000;

export const claimOf = (offer: number, influencer: number): Call => ({
  method: 'POST',
  path: `/offers/${idOf('order', offer)}/claim`,
  token: tokenOf('influencer', influencer),
});

/** Fills new offers with claims of as many new influencers, and checks what was stored. */
async function fill(
  scene: Scene,
  offers: number,
  finish?: Extent['finish'],
): Promise<Round & { offer: number }> {
  const { deployment } = scene;
  const offer = await scene.addOffers(offers, CLAIMS / offers);
  const influencer = await scene.addInfluencers(CLAIMS);
  const round = await drive({ count: CLAIMS, finish }, (index) =>
    deployment.apis.influencer.send(claimOf(offer + (index % offers), influencer + index)),
  );
  const [stored] = await deployment.sql(
    `SELECT (SELECT sum(taken)::int FROM task.offer WHERE id BETWEEN $1 AND $2) AS taken,
       count(DISTINCT influencer_id)::int AS tasks, count(event.id)::int AS events, sum(running_tasks)::int AS running
     FROM task.task JOIN task.standing ON standing.id = influencer_id
     LEFT JOIN platform.event ON subject_id = task.id AND type = 'task.claimed'
     WHERE offer_id BETWEEN $1 AND $2 AND status = 'claimed'`,
    [idOf('order', offer), idOf('order', offer + offers - 1)],
  );
  assert.deepEqual(stored, { taken: CLAIMS, tasks: CLAIMS, events: CLAIMS, running: CLAIMS });
  return { ...round, offer };
}

export async function benchClaims(scene: Scene, pgbench: Pgbench, bare: Server): Promise<void> {
  const { deployment } = scene;
  const api = deployment.apis.influencer;
  let fullOffer = 0;

  const paused = await medians(async () => {
    const baseline = await pgbench.run();
    const { offer, ...hot } = await fill(scene, 1);
    fullOffer = offer;
    const spread = await fill(scene, 1000);
    return {
      baseline,
      ...hot,
      spread: spread.perSecond,
      spread50: spread.p50,
      spread99: spread.p99,
      spreadAppsCpu: spread.appsCpu,
      spreadPostgresCpu: spread.postgresCpu,
      megabytes: api.megabytes(),
    };
  });
  report(`_pgbench, ${pgbench.clients} client${pgbench.clients > 1 ? 's' : ''}_`, {
    perSecond: paused.baseline,
  });
  report(
    'Claims on one hot offer, worker paused',
    paused,
    atLeast(1, paused.perSecond / paused.baseline, 'pgbench'),
    atMost(3, paused.p99 / paused.p50, '× p50'),
  );
  report(
    'The same over 1,000 offers',
    {
      ...paused,
      perSecond: paused.spread,
      p50: paused.spread50,
      p99: paused.spread99,
      appsCpu: paused.spreadAppsCpu,
      postgresCpu: paused.spreadPostgresCpu,
    },
    atLeast(0.8, paused.spread / paused.perSecond, 'the hot offer'),
  );

  const latecomers = await scene.addInfluencers(CLAIMS);
  const tooLate = (index: number): Call => claimOf(fullOffer, latecomers + (index % CLAIMS));
  const refusal = await api.send(tooLate(0), 409);
  const refused = await medians(async () => ({
    baseline: (await driveBare(bare, refusal, tooLate)).perSecond,
    ...(await drive({ seconds: 3 }, async (index) =>
      assert.match((await api.send(tooLate(index), 409)).text, /"code":"offer_full"/),
    )),
    megabytes: api.megabytes(),
  }));
  report('_Bare Express, a refusal’s body_', { perSecond: refused.baseline });
  report(
    'Refusals on a full offer',
    refused,
    atLeast(0.5, refused.perSecond / refused.baseline, 'bare Express'),
  );

  await deployment.withWorker(async () => {
    await deployment.settle();
    const drained = await medians(async () => {
      const baseline = await pgbench.run();
      const { offer, ...round } = await fill(scene, 1, () => deployment.settle());
      const counted = `SELECT sum(value) FROM reporting.figure WHERE subject = $1 AND metric = 'claims'`;
      assert.equal(await deployment.figure(counted, [idOf('order', offer)]), CLAIMS);
      return { baseline, ...round, megabytes: api.megabytes() };
    });
    report(
      'The hot offer with the worker, until the backlog is empty',
      drained,
      atLeast(0.4, drained.perSecond / drained.baseline, 'pgbench'),
    );
  });
}
