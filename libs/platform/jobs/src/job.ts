import type { Batch, BusinessClock } from '@tandian/database';
import { newId } from '@tandian/kernel';
import { asOperation, type Logger } from '@tandian/runtime';

/** Work that time brings about. It may run twice at once, or late, and must not mind. */
export interface Job {
  readonly name: `${string}.${string}`;
  run(logger: Logger): Promise<void>;
}

const BATCH_SIZE = 200;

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

/** Handles each due record by itself. One that fails holds up no other. */
export const sweep = <Id extends string>(
  name: Job['name'],
  findDue: (batch: Batch) => Promise<NoInfer<Id>[]>,
  handle: (id: Id) => Promise<unknown>,
): Job => ({
  name,
  async run(logger) {
    for await (const ids of inBatches(findDue)) {
      for (const id of ids) {
        await handle(id).catch((err: unknown) =>
          logger.error({ err, job: name, id }, 'job failed'),
        );
      }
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
