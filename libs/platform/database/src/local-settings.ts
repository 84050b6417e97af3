import type { DatabaseOf } from './database';

export interface LocalSettings {
  /** How long a statement may wait for a lock. */
  readonly lockTimeoutMs?: number;
  readonly statementTimeoutMs?: number;
  /**
   * For work on tables that a rush can make large between two updates of their statistics. Without
   * it, PostgreSQL would go on using a plan that reads all of a table that used to be small.
   */
  readonly preferIndexes?: true;
}

/** Changes PostgreSQL's settings until the open transaction ends, which is safe behind PgBouncer. */
export async function setLocally(
  database: DatabaseOf,
  { lockTimeoutMs, statementTimeoutMs, preferIndexes }: LocalSettings,
): Promise<void> {
  const settings = {
    lock_timeout: lockTimeoutMs,
    statement_timeout: statementTimeoutMs,
    enable_seqscan: preferIndexes && 'off',
  };
  await database.execute`
    SELECT set_config(key, value, true) FROM json_each_text(${JSON.stringify(settings)}::json)`;
}
