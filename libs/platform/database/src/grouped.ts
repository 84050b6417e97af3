import { AsyncResource } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import type { DatabaseOf } from './database';

/** One outcome for each request, in the same order. An `Error` fails only its own request. */
type GroupHandler<Request, Result> = (requests: Request[]) => Promise<(Result | Error)[]>;

export const MAX_GROUP_SIZE = 256;

interface Waiting<Request, Result> {
  readonly request: Request;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

/** Makes `work` run under the request id, actor and transaction of now, whoever calls it later. */
export function inThisContext<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  // `AsyncResource.bind` does the same, at several times the cost.
  const context = new AsyncResource('grouped', { requireManualDestroy: true });
  return (...args) => context.runInAsyncScope(work, undefined, ...args);
}

/** One group at a time: the requests that arrive while a group is at the database form the next. */
export function lane<Request, Result>(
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

  const drain = inThisContext(async () => {
    busy = true;
    while (queue.length > 0) {
      // Lets in the others of this turn of the event loop.
      await setImmediate();
      await settle(queue.splice(0, MAX_GROUP_SIZE));
    }
    busy = false;
  });

  return (request) =>
    new Promise((resolve, reject) => {
      queue.push({ request, resolve, reject });
      if (!busy) void drain();
    });
}

/**
 * Lets a crowd share its round trips and its commit, while a lone request waits for no timer. A
 * caller's open transaction cannot be shared with strangers, so each has a lane of its own.
 */
export function grouped<Request, Result>(
  database: DatabaseOf,
  handle: GroupHandler<Request, Result>,
): (request: Request) => Promise<Result> {
  const shared = lane(handle);
  const ofTransactions = new WeakMap<object, typeof shared>();
  return (request) => {
    const { transactionKey } = database;
    if (!transactionKey) return shared(request);
    const own = ofTransactions.get(transactionKey) ?? lane(handle);
    ofTransactions.set(transactionKey, own);
    return own(request);
  };
}

/**
 * A write that the steps of one transaction share, such as the handlers of a batch of events. It
 * succeeds or fails as a whole. Outside a transaction it is not shared, since it may wait for a lock.
 */
export function groupedWrite<Request>(
  database: DatabaseOf,
  write: (requests: Request[]) => Promise<unknown>,
): (request: Request) => Promise<void> {
  const submit = grouped<Request, undefined>(database, async (requests) => {
    await write(requests);
    return requests.map(() => undefined);
  });
  return (request) => database.transaction(() => submit(request));
}

/**
 * A look-up by keys that a crowd shares. `find` leaves out the keys that have nothing, and each
 * caller gets what was found in its own order. It must lock nothing, so that no locked row stops it.
 */
export function groupedListLookup<Key extends string, Value>(
  database: DatabaseOf,
  find: (keys: Key[]) => Promise<Map<string, Value>>,
): (keys: readonly Key[]) => Promise<Value[]> {
  const lookUp = grouped<readonly Key[], Value[]>(database, async (lists) => {
    const values = await find([...new Set(lists.flat())]);
    return lists.map((keys) =>
      [...new Set(keys)].flatMap((key) => (values.has(key) ? [values.get(key) as Value] : [])),
    );
  });
  return (keys) => (keys.length === 0 ? Promise.resolve([]) : lookUp(keys));
}
