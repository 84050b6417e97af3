import { AsyncResource } from 'node:async_hooks';
import type { DatabaseOf } from './database';

/** One outcome for each request, in the same order. An `Error` fails only its own request. */
export type GroupHandler<Request, Result> = (requests: Request[]) => Promise<(Result | Error)[]>;

const MAX_GROUP_SIZE = 256;

interface Waiting<Request, Result> {
  readonly request: Request;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Handles requests one group at a time: those that arrive while a group is at the database form the
 * next. A lone request waits for nothing, and a crowd shares its round trips and its commit.
 */
export function grouped<Request, Result>(
  database: DatabaseOf,
  handle: GroupHandler<Request, Result>,
): (request: Request) => Promise<Result> {
  const queue: Waiting<Request, Result>[] = [];
  let busy = false;

  async function settle(group: Waiting<Request, Result>[]): Promise<void> {
    try {
      const outcomes = await handle(group.map(({ request }) => request));
      for (const [index, { resolve, reject }] of group.entries()) {
        const outcome = outcomes[index] as Result | Error;
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      }
    } catch (error) {
      for (const { reject } of group) reject(error);
    }
  }

  // Bound here, so that a group does not run under the request id of whoever happened to start it.
  const drain = AsyncResource.bind(async () => {
    busy = true;
    while (queue.length > 0) await settle(queue.splice(0, MAX_GROUP_SIZE));
    busy = false;
  });

  return (request) =>
    new Promise((resolve, reject) => {
      // A caller's open transaction cannot be shared with strangers, nor wait on one of theirs.
      if (database.inTransaction) {
        void settle([{ request, resolve, reject }]);
        return;
      }
      queue.push({ request, resolve, reject });
      if (!busy) void drain();
    });
}

/** A look-up by key that a crowd shares. `find` leaves out the keys that have nothing. */
export const groupedLookup = <Key, Value>(
  database: DatabaseOf,
  find: (keys: Key[]) => Promise<Map<string, Value>>,
): ((key: Key & string) => Promise<Value | null>) =>
  grouped<Key & string, Value | null>(database, async (keys) => {
    const values = await find([...new Set(keys)]);
    return keys.map((key) => values.get(key) ?? null);
  });
