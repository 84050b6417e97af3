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
import { course, trade } from './random-play/trade';
import { reinstate, troubles } from './random-play/troubles';
import { useMarketplace } from './support/in-process';

// No worker: events are delivered when the play says so, and so are often late.
const market = useMarketplace({ withWorker: false, faults: true });

let serial;

async function newScene(judge, seen) {
  const everyone = [];
  const enter = (person, party) => {
    everyone.push(Object.assign(person, { party, serial: (serial += 1), putIn: 0, forfeited: 0 }));
    return person;
  };
  const merchant = enter(await market.merchant(), 'merchant');
  const influencers = [];
  for (const followers of [5000, 20_000, 80_000])
    influencers.push(enter(await market.influencer({ followers }), 'influencer'));
  const store = await market.store(merchant);
  const records = { orders: [], campaigns: [], tasks: [], withdrawals: [], hit: [] };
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
    branch: await market.store(merchant),
    ...records,
  };
  for (const amount of [1_000_000, 2_000_000]) await topUp(scene, amount);
  return scene;
}

async function expectPromisesKept(scene) {
  await expectSoundRecords(scene);
  await market.settle();
  await expectNoLeak(scene);
  await expectFairCredit(scene);
  await expectNothingStuck(scene);
}

let judge;
beforeAll(async () => {
  await watch(market);
  judge = await market.staff('reviewer');
});

/** Answers with what it has seen, since a play is worth something only if it went everywhere. */
async function play(commands, maxCommands, runs) {
  const seen = new Set();
  serial = 0;
  await fc.assert(
    fc.asyncProperty(fc.commands(commands, { maxCommands, size: 'max' }), async (chosen) => {
      const scene = await newScene(judge, seen);
      await fc.asyncModelRun(() => ({ model: scene, real: market }), chosen);
      await expectPromisesKept(scene);

      for (const person of [scene.merchant, ...scene.influencers]) await reinstate(scene, person);
      await market.settle();
      await market.app.platform.clock.advance(60 * 24);
      await runJobs(market);
      await expectPromisesKept(scene);
      await expectAllSettled(scene);
    }),
    {
      seed: Number(process.env.SEED ?? 20_261_220),
      numRuns: Number(process.env.RUNS ?? runs),
      endOnFailure: true,
      includeErrorInReport: true,
    },
  );
  expect(market.logs.filter(({ level }) => level === 'error')).toEqual([]);
  return seen;
}

it('keeps its promises through random commands and jumps of the clock', async () => {
  await play(trade, 90, 12);
  const reached = (await movesSoFar(market))
    .filter(({ subject }) => subject === 'task')
    .map(({ became }) => became);
  expect(
    taskStatuses.filter((status) => status !== 'applied' && !reached.includes(status)),
  ).toEqual([]);
  expect(
    await market.sql(`
      SELECT bool_or(unused > 0) AS "lowerTier", bool_or(campaign_id IS NOT NULL) AS campaign
      FROM task.task JOIN task.offer ON offer.id = offer_id WHERE task.status = 'completed'`),
  ).toEqual([{ lowerTier: true, campaign: true }]);
}, 600_000);

it('keeps them through suspensions, closures, deletions, chargebacks and refused payouts', async () => {
  const seen = await play([...troubles, ...money, ...course], 40, 8);
  const everywhere = [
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
