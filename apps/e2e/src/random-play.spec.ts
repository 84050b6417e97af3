import { taskStatuses } from '@tandian/task';
import fc from 'fast-check';
import { runJobs } from './random-play/commands';
import { money, topUp } from './random-play/money';
import {
  expectAllSettled,
  expectFairCredit,
  expectNoLeak,
  expectNothingStuck,
  expectSoundRecords,
  movesSoFar,
  watch,
} from './random-play/promises';
import { trade } from './random-play/trade';
import { reinstate, troubles } from './random-play/troubles';
import { useMarketplace } from './support/in-process';

// No worker: events are delivered when the play says so, and so are often late.
const market = useMarketplace({ withWorker: false, faults: true });

let serial = 0;

async function newScene(judge, seen) {
  const everyone = [];
  const enter = (person, party) => {
    everyone.push(Object.assign(person, { party, serial: (serial += 1), putIn: 0, forfeited: 0 }));
    return person;
  };
  const merchant = enter(await market.merchant(), 'merchant');
  const influencers = [];
  while (influencers.length < 4) influencers.push(enter(await market.influencer(), 'influencer'));
  const store = await market.store(merchant);
  const records = { orders: [], tasks: [], withdrawals: [], hit: [] };
  const scene = {
    market,
    reviewer: market.admin,
    judge,
    seen,
    everyone,
    enter,
    merchant,
    influencers,
    store,
    ...records,
  };
  for (const amount of [100_000, 200_000]) await topUp(scene, amount);
  return scene;
}

async function expectPromisesKept(scene) {
  await expectSoundRecords(scene);
  await market.settle();
  await expectNoLeak(scene);
  await expectFairCredit(scene);
  await expectNothingStuck(scene);
}

it('keeps its promises through random commands, troubles and jumps of the clock', async () => {
  await watch(market);
  const [judge, seen] = [await market.staff('reviewer'), new Set()];

  await fc.assert(
    fc.asyncProperty(
      fc.commands([...trade, ...troubles, ...money], { maxCommands: 160, size: 'max' }),
      async (commands) => {
        const scene = await newScene(judge, seen);
        await fc.asyncModelRun(() => ({ model: scene, real: market }), commands);
        await expectPromisesKept(scene);

        for (const person of [scene.merchant, ...scene.influencers]) await reinstate(scene, person);
        await market.settle();
        await market.app.platform.clock.advance(60 * 24);
        await runJobs(market);
        await expectPromisesKept(scene);
        await expectAllSettled(scene);
      },
    ),
    {
      seed: Number(process.env.SEED ?? 20_261_220),
      numRuns: Number(process.env.RUNS ?? 12),
      endOnFailure: true,
      includeErrorInReport: true,
    },
  );
  expect(market.logs.filter(({ level }) => level === 'error')).toEqual([]);

  // The play is worth something only if it went everywhere.
  for (const { subject, became } of await movesSoFar(market))
    if (subject === 'task') seen.add(became);
  const everywhere = [
    ...taskStatuses.filter((status) => status !== 'applied'),
    ...['merchant suspended', 'influencer suspended', 'account deleted', 'channel revoked'],
    ...[
      'store closed',
      'store suspended',
      'store moved',
      'order stopped',
      'task ended after a trouble',
    ],
    ...['debt', 'payout held', 'payout refused', 'payout paid'],
  ];
  expect(everywhere.filter((it) => !seen.has(it))).toEqual([]);
}, 600_000);
