import { migrate } from '@tandian/database';
import { hasRedisServer, startPostgres, startRedis } from '@tandian/embedded';
import { Lifetime } from '@tandian/runtime';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';

/** Nothing here need survive a crash, and most of the databases are never used again. */
const THROW_AWAY = {
  fsync: 'off',
  full_page_writes: 'off',
  synchronous_commit: 'off',
  autovacuum: 'off',
};

/** One throw-away PostgreSQL, and Redis if there is one, for the whole run. Each suite gets its own database. */
export default async function startServers() {
  const directory = mkdtempSync(join(tmpdir(), 'tandian-test-'));
  const lifetime = new Lifetime();
  await lifetime.own(
    async () => directory,
    () => rmSync(directory, { recursive: true, force: true }),
  );
  globalThis.testServers = lifetime;
  process.once('SIGINT', () => lifetime.end().then(() => process.exit(130)));

  // Not UTC, so that every test would notice if the server's zone leaked into an instant.
  const postgres = await lifetime.own(
    () => startPostgres(directory, { ...THROW_AWAY, timezone: 'Asia/Shanghai' }),
    (server) => server.stop(),
  );
  const client = new Client(postgres.url);
  await client.connect();
  await client.query('CREATE DATABASE migrated');
  await client.end();
  await migrate(postgres.url.replace(/postgres$/, 'migrated'));

  process.env.TEST_DIRECTORY = directory;
  process.env.TEST_POSTGRES_URL = postgres.url;
  if (process.env.TANDIAN_QUEUE === 'postgres') return;
  if (hasRedisServer()) {
    process.env.TEST_REDIS_URL = (
      await lifetime.own(
        () => startRedis(directory),
        (server) => server.stop(),
      )
    ).url;
  } else if (process.env.TANDIAN_QUEUE === 'redis') {
    await lifetime.end();
    throw new Error('TANDIAN_QUEUE is redis, but there is no redis-server on PATH.');
  }
}
