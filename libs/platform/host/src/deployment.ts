import type { Database } from '@tandian/database';
import { newId, usualDecimalsOf } from '@tandian/kernel';
import type { Cipher } from '@tandian/runtime';
import { type Settings, StartFailure } from '@tandian/settings';

/**
 * A database remembers the mode and currency it was first used with, so that play money never
 * becomes real and fen never become cents. Answers with the id that sets this deployment's keys
 * apart from any other's in a shared Redis.
 */
export async function joinDeployment(
  database: Database,
  { mode, region: { currency }, currencyDecimals }: Settings,
  cipher: Cipher,
): Promise<string> {
  const { client } = database;
  const [{ zone }] = await database.query<
    [{ zone: string }]
  >`SELECT current_setting('TimeZone') AS zone`;
  if (!/^(Etc\/)?(UTC|GMT)$/.test(zone))
    throw new StartFailure(
      "DATABASE_URL: behind PgBouncer the session must be in UTC. Run ALTER ROLE <user> SET timezone = 'UTC', and restart PgBouncer.",
    );
  await client.deployment.createMany({
    data: {
      id: newId(),
      mode,
      currency,
      decimals: currencyDecimals ?? usualDecimalsOf(currency),
      keyCheck: cipher.seal('', 'key check'),
    },
    skipDuplicates: true,
  });
  const stored = await client.deployment.findFirstOrThrow();
  if (stored.mode !== mode) {
    throw new StartFailure(`TANDIAN_MODE is ${mode}, but this is a ${stored.mode} database.`);
  }
  if (stored.currency !== currency) {
    throw new StartFailure(
      `TANDIAN_CURRENCY is ${currency}, but this database keeps its books in ${stored.currency}.`,
    );
  }
  try {
    cipher.open(stored.keyCheck, 'key check');
  } catch {
    throw new StartFailure(
      'TANDIAN_SECRET_KEY is not the key that this database was encrypted with.',
    );
  }
  return stored.id;
}
