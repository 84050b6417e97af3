import { PrismaPg } from '@prisma/adapter-pg';
import type { Logger } from '../logger';

const MAX_PREPARED_STATEMENTS = 1000;
/** A statement with more parameters is a list of some length, and is unlikely to come again. */
const MAX_PREPARED_PARAMETERS = 20;

/**
 * Prisma's adapter reads and writes instants as if the session were in UTC, and gives up on a
 * transaction without cancelling its statement. A process that vanishes must not keep its locks.
 */
const SESSION_OPTIONS =
  '-c TimeZone=UTC -c lock_timeout=10s -c statement_timeout=30s -c idle_in_transaction_session_timeout=120s';

/** An empty name leaves a statement unprepared. */
function statementNames(): (query: { sql: string; args: unknown[] }) => string {
  const names = new Map<string, string>();
  return ({ sql, args }) => {
    if (
      !names.has(sql) &&
      names.size < MAX_PREPARED_STATEMENTS &&
      args.length <= MAX_PREPARED_PARAMETERS
    )
      names.set(sql, `tandian_${names.size}`);
    return names.get(sql) ?? '';
  };
}

/** PgBouncer lends a session for one transaction only, so behind it nothing is set or prepared. */
export function createAdapter(databaseUrl: string, connections: number, logger: Logger): PrismaPg {
  const url = new URL(databaseUrl);
  const isPooled = url.searchParams.get('pgbouncer') === 'true';
  // Ours come last, so that they win over the URL's.
  if (!isPooled)
    url.searchParams.set(
      'options',
      `${url.searchParams.get('options') ?? ''} ${SESSION_OPTIONS}`.trim(),
    );
  const onError = (err: Error): void => logger.warn({ err }, 'database connection lost');
  return new PrismaPg(
    {
      connectionString: url.href,
      max: connections,
      connectionTimeoutMillis: 10_000,
      idleTimeoutMillis: 60_000,
      keepAlive: true,
    },
    {
      onPoolError: onError,
      onConnectionError: onError,
      statementNameGenerator: isPooled ? undefined : statementNames(),
    },
  );
}
