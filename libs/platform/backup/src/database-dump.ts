import { appliedMigrations, applyMigrations, connected } from '@tandian/database';
import { StartFailure } from '@tandian/settings';
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Client } from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';

// The embedded PostgreSQL comes without pg_dump. Rows in COPY's text form do the same for a schema
// that the migrations can make again, and they load into any later version of PostgreSQL.

export interface DumpManifest {
  readonly migrations: readonly string[];
  /** Those that others refer to come first. */
  readonly tables: readonly {
    readonly name: string;
    readonly columns: readonly string[];
    readonly rows: number;
  }[];
}

/** BullMQ's schema is left out with the system's: queues refill by themselves. */
async function listTables(client: Client): Promise<{ name: string; columns: string[] }[]> {
  const { rows } = await client.query<{ name: string; columns: string[] }>(`
    SELECT nspname || '.' || relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relkind = 'r' AND attnum > 0 AND NOT attisdropped
      AND nspname NOT IN ('public', 'bullmq', 'information_schema') AND nspname NOT LIKE 'pg\\_%'
    GROUP BY pg_class.oid, nspname
    ORDER BY EXISTS (SELECT FROM pg_constraint WHERE conrelid = pg_class.oid AND contype = 'f'), name`);
  return rows;
}

const quote = (client: Client, name: string): string =>
  name
    .split('.')
    .map((part) => client.escapeIdentifier(part))
    .join('.');

const targetOf = (client: Client, name: string, columns: readonly string[]): string =>
  `${quote(client, name)} (${columns.map((column) => quote(client, column)).join()})`;

/** Writes every table as of one instant, while the apps go on. */
export const dumpDatabase = (url: string, folder: string): Promise<DumpManifest> =>
  connected(url, async (client) => {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const tables = [];
    for (const { name, columns } of await listTables(client)) {
      const rows = client.query(copyTo(`COPY ${targetOf(client, name, columns)} TO STDOUT`));
      await pipeline(rows, createWriteStream(join(folder, name)));
      tables.push({ name, columns, rows: rows.rowCount });
    }
    return { migrations: [...(await appliedMigrations(client)).keys()].sort(), tables };
  });

async function loadTable(
  client: Client,
  folder: string,
  { name, columns, rows }: DumpManifest['tables'][number],
): Promise<void> {
  const table = quote(client, name);
  // The ledger's triggers would apply each entry again to a balance that already has it.
  await client.query(`ALTER TABLE ${table} DISABLE TRIGGER USER`);
  const loading = client.query(copyFrom(`COPY ${targetOf(client, name, columns)} FROM STDIN`));
  await pipeline(createReadStream(join(folder, name)), loading);
  if (loading.rowCount !== rows)
    throw new StartFailure(
      `The backup is damaged: ${name} has ${loading.rowCount} of its ${rows} rows.`,
    );
  await client.query(`ALTER TABLE ${table} ENABLE TRIGGER USER`);
  for (const column of columns) {
    const {
      rows: [serial],
    } = await client.query<{ sequence: string | null }>(
      'SELECT pg_get_serial_sequence($1, $2) AS sequence',
      [table, column],
    );
    if (serial?.sequence)
      await client.query(`SELECT setval($1, max(${quote(client, column)})) FROM ${table}`, [
        serial.sequence,
      ]);
  }
}

/** Makes the schema as it was, and loads all of the rows or none. */
export async function loadDatabase(
  url: string,
  folder: string,
  { migrations, tables }: DumpManifest,
  beforeCommit: () => Promise<void>,
): Promise<void> {
  await connected(url, async (client) => {
    if ((await listTables(client)).length > 0) {
      throw new StartFailure(
        'The database is not empty. Restore into a new TANDIAN_DATA_DIR, or an empty DATABASE_URL.',
      );
    }
    await client.query('BEGIN');
    await applyMigrations(client, migrations);
    const known = new Set((await listTables(client)).map(({ name }) => name));
    for (const table of tables) {
      if (!known.has(table.name))
        throw new StartFailure(`The backup is damaged: there is no table ${table.name}.`);
      await loadTable(client, folder, table);
    }
    await beforeCommit();
    await client.query('COMMIT');
    await client.query('ANALYZE');
  });
}
