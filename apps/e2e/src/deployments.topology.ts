// The main path on each way of deploying. npm run test:topologies; it needs redis-server and pgbouncer.
import { migrate } from '@tandian/database';
import { freePort, startPostgres } from '@tandian/embedded';
import { createDatabase, query, scratchFolder, until } from '@tandian/host/testing';
import { Lifetime } from '@tandian/runtime';
import { Redis } from 'ioredis';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import S3rver from 's3rver';
import { codeOf } from './support/client';
import { uploadImage } from './support/images';
import { walkTheMainPath } from './support/main-path';
import { CrashableServer } from './support/outages';
import { startApart, Tandian } from './support/processes';

let lifetime;
beforeEach(() => (lifetime = new Lifetime()));
afterEach(() => lifetime.end());

const own = (start) => lifetime.own(start, (it) => it.stop());

const run = (program, args) =>
  lifetime.own(
    async () => spawn(program, args, { stdio: 'ignore' }),
    (child) => child.kill('SIGKILL') && once(child, 'exit'),
  );

async function apart(environment) {
  const market = await startApart({ TANDIAN_QUEUE: '', TANDIAN_RATE_LIMITS: 'on', ...environment });
  await lifetime.own(
    async () => market,
    () => Promise.all(Object.values(market.processes).map((it) => it.stop())),
  );
  return market;
}

async function ask(url, ...command) {
  const client = new Redis(url, { retryStrategy: () => null }).on('error', () => undefined);
  return client
    .call(...command)
    .catch(() => '')
    .finally(() => client.disconnect());
}

const addressOf = ({ url }) => new URL(url).host;

it('runs on a Redis Cluster of three nodes', async () => {
  const nodes = [];
  for (let count = 0; count < 3; count += 1)
    nodes.push(
      await own(async () =>
        CrashableServer.redis({ 'cluster-enabled': 'yes', 'cluster-port': await freePort() }),
      ),
    );
  execFileSync('redis-cli', [
    '--no-auth-warning',
    '-a',
    'test',
    '--cluster',
    'create',
    ...nodes.map(addressOf),
    '--cluster-yes',
  ]);
  for (const { url } of nodes)
    await until(async () => (await ask(url, 'CLUSTER', 'INFO')).includes('cluster_state:ok'));

  const market = await apart({
    REDIS_URL: `redis+cluster://:test@${addressOf(nodes[0])}?node=${addressOf(nodes[1])}`,
  });
  const { merchant } = await walkTheMainPath(market);

  expect(await codeOf(market.codeFor(merchant.phone))).toBe('too_many_requests');
  const keys = (await Promise.all(nodes.map(({ url }) => ask(url, 'KEYS', '*')))).flat().join();
  expect([keys.includes('events-wallet'), keys.includes(':limit:')]).toEqual([true, true]);
});

it('runs through a Sentinel failover', async () => {
  const master = await own(() => CrashableServer.redis({ masterauth: 'test' }));
  const standby = await own(() =>
    CrashableServer.redis({ masterauth: 'test', replicaof: addressOf(master).replace(':', ' ') }),
  );
  await until(async () =>
    (await ask(standby.url, 'INFO', 'replication')).includes('master_link_status:up'),
  );
  const [port, file] = [await freePort(), join(scratchFolder(), 'sentinel.conf')];
  writeFileSync(
    file,
    `port ${port}\nbind 127.0.0.1\nsentinel monitor main ${addressOf(master).replace(':', ' ')} 1\nsentinel auth-pass main test\nsentinel down-after-milliseconds main 2000\n`,
  );
  await run('redis-server', [file, '--sentinel']);
  await until(
    async () => (await ask(`redis://127.0.0.1:${port}`, 'SENTINEL', 'REPLICAS', 'main')).length > 0,
  );
  const market = await apart({ REDIS_URL: `redis+sentinel://:test@127.0.0.1:${port}/main` });

  // The master dies as the merchant accepts, with the reward still to be paid.
  const settle = market.settle.bind(market);
  let settled = 0;
  market.settle = async () => ((settled += 1) === 2 && (await master.crash()), settle());
  await walkTheMainPath(market);

  expect(await ask(standby.url, 'INFO', 'replication')).toContain('role:master');
});

it('runs behind PgBouncer in transaction mode', async () => {
  const direct = new URL(await createDatabase('template0'));
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'tandian-pgbouncer-'))];
  await lifetime.own(
    async () => folder,
    () => rmSync(folder, { recursive: true }),
  );
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'users'), `"${direct.username}" "${direct.password}"\n`);
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    `[databases]\n* = host=127.0.0.1 port=${direct.port}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = scram-sha-256\nauth_file = ${folder}/users\npool_mode = transaction\ndefault_pool_size = 3\nserver_round_robin = 1\n`,
  );
  const DATABASE_URL = `${direct.href.replace(`:${direct.port}`, `:${port}`)}?pgbouncer=true`;
  async function startPgBouncer() {
    const child = await run('pgbouncer', [
      ...(process.getuid() === 0 ? ['-u', 'nobody'] : []),
      join(folder, 'pgbouncer.ini'),
    ]);
    await until(() => query(DATABASE_URL, 'SELECT 1').catch(() => false));
    return child;
  }

  // The test server's zone is Shanghai, and PgBouncer remembers the zone that it first saw.
  const first = await startPgBouncer();
  await migrate(DATABASE_URL);
  expect(
    (await new Tandian(['serve', 'worker'], { PORT: '0', DATABASE_URL }).ended).output,
  ).toContain("SET timezone = 'UTC'");
  await query(direct.href, `ALTER DATABASE ${direct.pathname.slice(1)} SET timezone = 'UTC'`);
  await once((first.kill('SIGKILL'), first), 'exit');
  await startPgBouncer();

  await walkTheMainPath(await apart({ DATABASE_URL }));
});

it('keeps its files in S3-compatible storage, shared by every process', async () => {
  const directory = scratchFolder();
  const s3 = new S3rver({
    address: '127.0.0.1',
    port: 0,
    directory,
    silent: true,
    configureBuckets: [{ name: 'tandian' }],
  });
  const { port } = await lifetime.own(
    () => s3.run(),
    () => s3.close(),
  );
  const market = await apart({
    TANDIAN_S3_BUCKET: 'tandian',
    TANDIAN_S3_ENDPOINT: `http://127.0.0.1:${port}`,
    TANDIAN_S3_PATH_STYLE: 'on',
    TANDIAN_S3_ACCESS_KEY_ID: 'S3RVER',
    TANDIAN_S3_SECRET_ACCESS_KEY: 'S3RVER',
  });
  await walkTheMainPath(market);

  const leaver = await market.merchant();
  const id = await uploadImage(leaver, 'avatar');
  const stored = () =>
    readdirSync(directory, { recursive: true }).filter(
      (name) => name.includes(id) && name.endsWith('_object'),
    );
  expect((await market.anonymous.influencer.get(`/images/${id}`)).subarray(8, 12).toString()).toBe(
    'WEBP',
  );
  expect([stored().length, readdirSync(market.environment.TANDIAN_DATA_DIR)]).toEqual([2, []]);
  await leaver.delete('/me');
  await market.settle();
  expect(stored()).toEqual([]);
});

it('reads the feed and the reports from a streaming replica, and money and slots from the primary', async () => {
  const primary = await own(() => CrashableServer.postgres());
  await primary.stop();
  const { port, username, password } = new URL(primary.url);
  const replica = new CrashableServer('postgres', startPostgres, {
    primary_conninfo: `host=127.0.0.1 port=${port} user=${username} password=${password}`,
  });
  execFileSync('cp', ['-a', join(primary.directory, 'postgres'), replica.directory]);
  writeFileSync(join(replica.directory, 'postgres', 'data', 'standby.signal'), '', { mode: 0o666 });
  chmodSync(join(replica.directory, 'postgres', 'data', 'standby.signal'), 0o666);
  await primary.start();
  await own(() => replica.start());
  const market = await apart({ DATABASE_URL: primary.url, DATABASE_REPLICA_URL: replica.url });
  const settleOnPrimary = market.settle.bind(market);
  market.settle = async () => {
    await settleOnPrimary();
    const [{ lsn }] = await query(primary.url, 'SELECT pg_current_wal_flush_lsn() AS lsn');
    await until(
      async () =>
        (await query(replica.url, 'SELECT WHERE pg_last_wal_replay_lsn() >= $1', [lsn])).length > 0,
    );
  };
  const { merchant, influencer } = await walkTheMainPath(market);
  const claims = async () => (await merchant.get('/reports/summary')).totals.claims;

  await query(replica.url, 'SELECT pg_wal_replay_pause()');
  await until(
    async () =>
      (await query(replica.url, `SELECT WHERE pg_get_wal_replay_pause_state() = 'paused'`)).length >
      0,
  );
  const settleEverywhere = market.settle;
  market.settle = settleOnPrimary;
  const { order } = await market.task('claimed', { merchant, influencer });
  await market.settle();
  expect([await influencer.get('/offers'), await claims()]).toEqual([[], 1]);
  expect([
    (await influencer.get(`/offers/${order.id}`)).slotsLeft,
    await merchant.balance(),
  ]).toEqual([2, [78_104, 33_000]]);

  await query(replica.url, 'SELECT pg_wal_replay_resume()');
  await settleEverywhere();
  expect([await influencer.get('/offers'), await claims()]).toMatchObject([[{ id: order.id }], 2]);
});
