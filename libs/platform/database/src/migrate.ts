import { packageRoot } from '@tandian/runtime';
import { StartFailure } from '@tandian/settings';
import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';

// Prisma writes the migrations and this applies them, into Prisma's own history table. Its `migrate
// deploy` needs an engine that is downloaded at install, and wants a manual repair after a crash;
// here each migration commits together with its record, so a killed start just starts again.

const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS public._prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

interface Migration {
  readonly name: string;
  readonly sql: string;
  readonly checksum: string;
}

function readMigrations(): Migration[] {
  const folder = join(packageRoot(), 'prisma', 'migrations');
  return readdirSync(folder)
    .filter((name) => /^\d+_/.test(name))
    .sort()
    .map((name) => {
      const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

/** The checksum of each, by name. */
export async function appliedMigrations(client: Client): Promise<Map<string, string>> {
  const { rowCount } = await client.query(
    `SELECT WHERE to_regclass('public._prisma_migrations') IS NOT NULL`,
  );
  if (!rowCount) return new Map();
  const { rows } = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM public._prisma_migrations WHERE finished_at IS NOT NULL',
  );
  return new Map(rows.map(({ name, checksum }) => [name, checksum]));
}

async function pendingMigrations(client: Client): Promise<Migration[]> {
  const applied = await appliedMigrations(client);
  return readMigrations().filter(({ name, checksum }) => {
    if (applied.has(name) && applied.get(name) !== checksum) {
      throw new StartFailure(`The database was made by another version of the migration ${name}.`);
    }
    return !applied.has(name);
  });
}

/** Within the client's open transaction. */
export async function applyMigrations(client: Client, names: readonly string[]): Promise<void> {
  const known = readMigrations();
  await client.query(HISTORY_TABLE);
  for (const wanted of names) {
    const migration = known.find(({ name }) => name === wanted);
    if (!migration)
      throw new StartFailure(
        `The migration ${wanted} is from a later version of Tandian. Upgrade first.`,
      );
    await client.query(migration.sql);
    await client.query(
      `INSERT INTO public._prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), migration.checksum, migration.name],
    );
  }
}

export async function connected<Result>(
  url: string,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  // A lost connection also fails the query that is waiting on it.
  client.on('error', () => undefined);
  try {
    await client.connect();
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StartFailure(`DATABASE_URL: cannot connect to PostgreSQL (${message || code}).`);
  }
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** Applies what is pending and answers with the names. Safe to run from several processes at once. */
export const migrate = (url: string): Promise<string[]> =>
  connected(url, async (client) => {
    const names: string[] = [];
    for (;;) {
      await client.query('BEGIN');
      await client.query(`SELECT pg_advisory_xact_lock(hashtext('tandian.migrate'))`);
      await client.query('SET LOCAL statement_timeout = 0');
      const [next] = await pendingMigrations(client);
      if (!next) return names;
      await applyMigrations(client, [next.name]);
      await client.query('COMMIT');
      names.push(next.name);
    }
  });

export const assertMigrated = (url: string): Promise<void> =>
  connected(url, async (client) => {
    if ((await pendingMigrations(client)).length > 0) {
      throw new StartFailure('The database is not up to date. Run `tandian migrate` first.');
    }
  });
