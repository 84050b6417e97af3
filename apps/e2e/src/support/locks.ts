import { query, until } from '@tandian/host/testing';
import { Client as PostgresClient } from 'pg';

/** Takes locks in a transaction of its own, to stop the application at a chosen point. */
export async function holdLock(market, text, values = []) {
  const client = new PostgresClient(market.environment.DATABASE_URL);
  await client.connect();
  await client.query('BEGIN');
  await client.query(text, values);
  return async () => {
    await client.query('COMMIT');
    await client.end();
  };
}

export const untilSomeoneWaits = (market, count = 1) =>
  until(async () => {
    const waiting = await query(
      market.environment.DATABASE_URL,
      `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
    );
    return waiting.length >= count;
  });
