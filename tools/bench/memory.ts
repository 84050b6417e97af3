import { claimOf } from './claims';
import { drive, percentile } from './load';
import { atMost, report } from './results';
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
