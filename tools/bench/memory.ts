import { strict as assert } from 'node:assert';
import { claimOf } from './claims';
import { Caller, drive, percentile } from './load';
import { atMost, report, whole } from './results';
import { type Scene, tokenOf } from './scene';
import { shopOf } from './shops';

const MINUTES = Number(process.env.BENCH_MINUTES ?? 10);
const [OFFERS, INFLUENCERS] = [2000, 40_000];

/** Influencers browse, claim and look at their tasks, for as long as a leak would need to show. */
export async function benchMemory(scene: Scene): Promise<void> {
  const api = scene.deployment.apis.influencer;
  const firstOffer = await scene.addOffers(OFFERS, 10_000);
  const first = await scene.addInfluencers(INFLUENCERS);
  const samples: number[] = [];
  const sampling = setInterval(() => samples.push(api.megabytes('now')), 1000);
  const round = await scene.deployment
    .withWorker(() =>
      drive({ seconds: MINUTES * 60 }, async (index) => {
        const token = tokenOf('influencer', first + (index % INFLUENCERS));
        const { lat, lng } = shopOf(-1 - index);
        await api.send({ path: `/offers?lat=${lat}&lng=${lng}&system=gcj02`, token });
        // Nobody may have more than five tasks running, so a sixth claim repeats the first.
        const turn = Math.floor(index / INFLUENCERS) % 5;
        await api.send(
          claimOf(firstOffer + ((index + turn) % OFFERS), first + (index % INFLUENCERS)),
        );
        await api.send({ path: '/tasks', token });
      }),
    )
    .finally(() => clearInterval(sampling));
  const during = (from: number, to: number): number =>
    percentile(samples.slice(samples.length * from, samples.length * to), 0.5);
  const megabytes = Math.max(...samples);
  report(
    `Feed, claim and task list in turn, for ${MINUTES} minutes`,
    { ...round, megabytes },
    atMost(300, megabytes, 'MB'),
    atMost(1.05, during(0.8, 1) / during(0.2, 0.4), '× from the second fifth to the last'),
  );
}

const CROWD = 3000;

/** Far more clients than an API lets in at once, none of whom heeds `Retry-After`. */
export async function benchOverload(scene: Scene): Promise<void> {
  const api = scene.deployment.apis.influencer;
  const crowd = new Caller(api.origin, api.basePath, CROWD);
  let [shed, served, megabytes] = [0, 0, 0];
  const sampling = setInterval(() => (megabytes = Math.max(megabytes, api.megabytes('now'))), 200);
  const round = await drive({ connections: CROWD, seconds: 30 }, async (index) => {
    const { lat, lng } = shopOf(-1 - index);
    const path = `/offers?lat=${lat}&lng=${lng}&system=gcj02`;
    const answer = await crowd.send({ path, token: tokenOf('influencer', index % 2000) }, 200, 503);
    if (answer.status === 200) return (served += 1);
    assert.match(answer.text, /"code":"overloaded"/);
    return (shed += 1);
  }).finally(() => clearInterval(sampling));
  await crowd.close();
  assert(shed > 0 && served > 0);
  report(
    `The feed for ${whole(CROWD)} connections, ${whole((100 * shed) / (shed + served))}% refused`,
    { ...round, megabytes },
    atMost(300, megabytes, 'MB'),
  );
}
