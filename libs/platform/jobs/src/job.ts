import type { Batch, BusinessClock } from '@tandian/database';
import { newId } from '@tandian/kernel';
import { asOperation, type Logger } from '@tandian/runtime';

/** Work that time brings about. It may run twice at once, or late, and must not mind. */
export interface Job {
  readonly name: `${string}.${string}`;
  run(logger: Logger): Promise<void>;
}

const BATCH_SIZE = 200;
/** A sweep goes on to the next record when one has taken this long, most likely at a lock. */
const SLOW_AFTER_MS = 2000;
/** Each may hold a connection. */
const MAX_SLOW_AT_ONCE = 3;

/** Walks a list of ids of any length in bounded memory. */
export async function* inBatches<Id extends string>(
  find: (batch: Batch) => Promise<Id[]>,
): AsyncGenerator<Id[]> {
  let ids: Id[] = [];
  do {
    ids = await find({ after: ids.at(-1), limit: BATCH_SIZE });
    yield ids;
  } while (ids.length === BATCH_SIZE);
}

function untilDoneOrSlow(work: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, SLOW_AFTER_MS);
    void work.then(resolve).then(() => clearTimeout(timer));
  });
}

/** Handles each due record by itself. One that fails or is slow holds up no other. */
export const sweep = <Id extends string>(
  name: Job['name'],
  findDue: (batch: Batch) => Promise<NoInfer<Id>[]>,
  handle: (id: Id) => Promise<unknown>,
): Job => ({
  name,
  async run(logger) {
    const running = new Set<Promise<void>>();
    try {
      for await (const ids of inBatches(findDue)) {
        for (const id of ids) {
          const handling: Promise<void> = handle(id)
            .catch((err: unknown) => logger.error({ err, job: name, id }, 'job failed'))
            .then(() => void running.delete(handling));
          running.add(handling);
          await untilDoneOrSlow(handling);
          if (running.size > MAX_SLOW_AT_ONCE) await Promise.race(running);
        }
      }
    } finally {
      await Promise.all(running);
    }
  },
});

export async function runJob(
  job: Job,
  { clock, logger }: { clock: BusinessClock; logger: Logger },
): Promise<void> {
  await clock.catchUp();
  // Whoever moved the sandbox clock is not the one who let a deadline pass.
  await asOperation({ requestId: newId() }, () => job.run(logger));
}
