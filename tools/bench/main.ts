import { startPostgres, startRedis } from '@tandian/embedded';
import { Lifetime } from '@tandian/runtime';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { startBareExpress, tunePgbench } from './baselines';
import { benchCampaign } from './campaign';
import { benchClaims } from './claims';
import { Deployment } from './deployment';
import { addHistory } from './history';
import { benchMemory, benchOverload } from './memory';
import { benchNightly } from './nightly';
import { benchFeed, benchLists, type Sized } from './reads';
import { TABLE_HEAD, whole } from './results';
import { Scene } from './scene';
import { benchWholeTasks } from './whole-tasks';

/** In the order in which they run: those that add data come after those that compare sizes. */
const PARTS = ['feed', 'lists', 'nightly', 'claims', 'tasks', 'campaign', 'memory', 'overload'];

/** As a server for this much data would be set up. Every commit is flushed to disk. */
const POSTGRES = {
  fsync: 'on',
  synchronous_commit: 'on',
  shared_buffers: '2GB',
  max_wal_size: '8GB',
  random_page_cost: '1.1',
  track_commit_timestamp: 'on',
};

async function main(lifetime: Lifetime, parts: readonly string[]): Promise<void> {
  const unknown = parts.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`There is no part "${unknown}". There are: ${PARTS.join(', ')}.`);
  const own = <Thing extends { stop(): Promise<void> }>(
    start: () => Promise<Thing>,
  ): Promise<Thing> => lifetime.own(start, (thing) => thing.stop());
  const kept = process.env.BENCH_FOLDER;
  const folder = await lifetime.own(
    () => Promise.resolve(kept ?? mkdtempSync(join(tmpdir(), 'tandian-bench-'))),
    (made) => (kept ? undefined : rmSync(made, { recursive: true })),
  );
  mkdirSync(folder, { recursive: true });
  const rig = {
    folder,
    postgresUrl: (await own(() => startPostgres(folder, POSTGRES))).url,
    redisUrl: (await own(() => startRedis(folder))).url,
  };
  const bare = await own(() => startBareExpress(folder));
  async function prepare(name: string, offers: number): Promise<Sized> {
    console.error(`Preparing ${whole(offers)} offers and their tasks…`);
    const scene = await Scene.on(await own(() => new Deployment(rig, name).start()));
    await addHistory(scene, offers);
    return { scene, offers };
  }

  const wants = (...any: string[]): boolean => any.some((part) => parts.includes(part));
  const small = await prepare('small', 10_000);
  const large = wants('feed', 'lists', 'nightly') && (await prepare('large', 100_000));
  const [cpu] = cpus();
  console.log(
    `${cpus().length} × ${cpu?.model}, ${whole(totalmem() / 2 ** 30)} GB, Node ${process.version}\n`,
  );
  console.log(TABLE_HEAD);
  if (large) {
    if (wants('feed')) await benchFeed(large, bare);
    if (wants('lists')) await benchLists(small, large);
    if (wants('nightly')) await benchNightly(small, large);
    await large.scene.deployment.sql('CHECKPOINT');
  }
  const { scene } = small;
  if (wants('claims', 'tasks')) {
    const pgbench = await tunePgbench(scene.deployment, folder);
    if (wants('claims')) await benchClaims(scene, pgbench, bare);
    if (wants('tasks')) await benchWholeTasks(scene, pgbench);
  }
  if (wants('campaign')) await benchCampaign(scene);
  if (wants('memory')) await benchMemory(scene);
  if (wants('overload')) await benchOverload(scene);
  await scene.deployment.assertBooksBalance();
}

const lifetime = new Lifetime();
process.once('SIGINT', () => void lifetime.end().then(() => process.exit(130)));
void main(lifetime, process.argv.length > 2 ? process.argv.slice(2) : PARTS)
  .catch((error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  })
  .finally(() => lifetime.end());
