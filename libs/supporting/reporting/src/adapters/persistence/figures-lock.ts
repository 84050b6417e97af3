import type { DatabaseOf } from '@tandian/database';
import { Postponed } from '@tandian/events';

// Subscribers share this lock, and a rebuild has it alone. Each holds it until its transaction ends,
// so an event is counted either by the rebuild or after it, and never by both.
const LOCK = 'tandian.figures';

/** Waits for the subscribers that are counting. */
export async function lockFiguresForRebuild(database: DatabaseOf): Promise<void> {
  await database.execute`SELECT pg_advisory_xact_lock(hashtext(${LOCK}))`;
}

/** Does not wait, since a rebuild may take longer than an event has attempts for. */
export async function lockFiguresForCounting(database: DatabaseOf): Promise<void> {
  const [{ isLocked }] = await database.query<[{ isLocked: boolean }]>`
    SELECT pg_try_advisory_xact_lock_shared(hashtext(${LOCK})) AS "isLocked"`;
  if (!isLocked) throw new Postponed('The reports are being rebuilt.');
}
