import { PrismaPg } from '@prisma/adapter-pg';
import type { Logger } from '@tandian/runtime';
import { Pool } from 'pg';
import { statementNames } from './prepared-statements';

const SESSION_OPTIONS = [
  // Prisma's adapter reads and writes instants as if the session were in UTC.
  'TimeZone=UTC',
  // Nothing cancels a statement whose caller has given up, so each must end by itself.
  'lock_timeout=10s',
  'statement_timeout=30s',
  // A process that vanishes must not keep its locks.
  'idle_in_transaction_session_timeout=120s',
  'jit=off',
]
  .map((option) => `-c ${option}`)
  .join(' ');

/** Prisma's driver for PostgreSQL, on a pool of at most `max` connections. */
export function postgresDriver(databaseUrl: string, max: number, logger: Logger): PrismaPg {
  const url = new URL(databaseUrl);
  // PgBouncer lends a session for one transaction only, so behind it nothing is set or prepared.
  const isBehindPgBouncer = url.searchParams.get('pgbouncer') === 'true';
  // Ours come last, so that they win over the URL's.
  if (!isBehindPgBouncer)
    url.searchParams.set(
      'options',
      `${url.searchParams.get('options') ?? ''} ${SESSION_OPTIONS}`.trim(),
    );
  const pool = new Pool({
    connectionString: url.href,
    max,
    connectionTimeoutMillis: 10_000,
    idleTimeoutMillis: 60_000,
    // Closing a connection is what frees the statements that were prepared on it.
    maxLifetimeSeconds: 600,
    keepAlive: true,
    // A statement is sent without waiting for the answer to the one before it.
    pipeline: true,
  });
  // A connection can fail as it changes hands, when nobody listens to it, and that would end the
  // process. Its next statement fails anyway.
  pool.on('connect', (connection) => connection.on('error', () => undefined));
  const warn = (err: Error): void => logger.warn({ err }, 'database connection lost');
  return new PrismaPg(pool, {
    disposeExternalPool: true,
    onPoolError: warn,
    onConnectionError: warn,
    statementNameGenerator: isBehindPgBouncer ? undefined : statementNames(),
  });
}
