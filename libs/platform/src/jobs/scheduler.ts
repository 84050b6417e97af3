import type { BusinessClock } from '../business-clock';
import type { Logger } from '../logger';
import type { Queues } from '../queues';
import { repeat, type Running } from '../repeat';
import { type Job, runJob } from './job';

const RUN_EVERY_MS = 15_000;

/** Runs each job on a BullMQ job scheduler, so that one of the workers takes each turn. */
export function startScheduler(
  jobs: readonly Job[],
  queues: Queues,
  platform: { clock: BusinessClock; logger: Logger },
): Running {
  const queue = queues.work<{ name: string }>('jobs', 2, async ({ name }) => {
    const job = jobs.find((candidate) => candidate.name === name);
    if (job) await runJob(job, platform);
  });

  // Checked again and again, because an emptied Redis forgets its schedulers.
  return repeat('scheduling jobs', RUN_EVERY_MS, platform.logger, async () => {
    for (const { name } of jobs) {
      const { next = 0 } = (await queue.getJobScheduler(name)) ?? {};
      if (next > Date.now() - 4 * RUN_EVERY_MS) continue;
      await queue.upsertJobScheduler(name, { every: RUN_EVERY_MS }, { name, data: { name } });
    }
    return 'idle';
  });
}
