import type { Batch } from '@tandian/database';
import { type Job, sweep } from '@tandian/jobs';

const LINKS_PER_RUN = 50;

/**
 * A sweep whose every record waits on another host. It takes a bounded number, side by side, so that
 * a platform that has stopped answering holds a worker for one time limit and delays no deadline.
 */
export const linkSweep = <Id extends string>(
  name: Job['name'],
  findDue: (batch: Batch) => Promise<NoInfer<Id>[]>,
  handle: (id: Id) => Promise<unknown>,
): Job => ({
  name,
  async run(logger) {
    const ids = await findDue({ after: undefined, limit: LINKS_PER_RUN });
    await Promise.all(
      ids.map((id) => sweep(name, () => Promise.resolve([id]), handle).run(logger)),
    );
  },
});
