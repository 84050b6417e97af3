import type { DatabaseOf } from './database';
import { isOutage } from './database-errors';
import { lane } from './grouped';
import { setLocally } from './local-settings';

/** A row that a request needs and another transaction holds. */
export class LockedRow {
  constructor(
    /** The same for all who need this row. */
    readonly key: string,
    /** Locks it in the open transaction, waiting for as long as that takes. */
    readonly lock: () => Promise<unknown>,
  ) {}
}

interface Strategy<Request, Result> {
  /**
   * Handles a group in the open transaction, skipping the rows that are locked. Each request gets
   * its result, an error that fails only itself, the row to wait for, or nothing to be tried alone.
   */
  readonly together: (requests: Request[]) => Promise<(Result | Error | LockedRow | undefined)[]>;
  /** Handles one request in the plain way, waiting for its locks. */
  readonly alone: (request: Request) => Promise<Result>;
}

/** For the waits that cannot be skipped, such as for an uncommitted key of a unique index. */
const GROUP_LOCK_TIMEOUT_MS = 250;
/** A request that has found this many rows locked, one after another, is tried alone. */
const MAX_WAITS = 4;

/**
 * Lets the requests that arrive together share a transaction, in which nobody waits for a row that
 * only another needs. Those who need the same locked row wait for it as a group of their own, on one
 * connection and holding no other lock. If a group fails, each of its requests is tried alone.
 *
 * It is for callers that have no transaction open.
 */
export function groupCommit<Request, Result>(
  database: DatabaseOf,
  { together, alone }: Strategy<Request, Result>,
): (request: Request) => Promise<Result> {
  type Outcome = Result | LockedRow | undefined;

  async function commit(requests: Request[], awaited?: LockedRow): Promise<(Outcome | Error)[]> {
    let isWaiting = true;
    try {
      return await database.transaction(async () => {
        await awaited?.lock();
        isWaiting = false;
        await setLocally(database, { lockTimeoutMs: GROUP_LOCK_TIMEOUT_MS, preferIndexes: true });
        return together(requests);
      });
    } catch (error) {
      // All of them needed the awaited row. After an outage, the group may have committed.
      if (isWaiting || isOutage(error)) throw error;
      return requests.map(() => undefined);
    }
  }

  const submit = lane<Request, Outcome>(commit);
  const waiting = new Map<string, { submit: typeof submit; count: number }>();

  async function submitAfter(row: LockedRow, request: Request): Promise<Outcome> {
    const queue = waiting.get(row.key) ?? {
      submit: lane<Request, Outcome>((requests) => commit(requests, row)),
      count: 0,
    };
    waiting.set(row.key, queue);
    queue.count += 1;
    try {
      return await queue.submit(request);
    } finally {
      queue.count -= 1;
      if (queue.count === 0) waiting.delete(row.key);
    }
  }

  return async (request) => {
    let outcome = await submit(request);
    for (let waits = 0; outcome instanceof LockedRow && waits < MAX_WAITS; waits += 1)
      outcome = await submitAfter(outcome, request);
    return outcome === undefined || outcome instanceof LockedRow ? alone(request) : outcome;
  };
}
