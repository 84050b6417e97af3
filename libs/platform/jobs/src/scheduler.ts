import type { BusinessClock } from '@tandian/database';
import type { Queues } from '@tandian/redis';
import { type Logger, repeat, type Running } from '@tandian/runtime';
import { type Job, runJob } from './job';

export const JOB_QUEUE = 'jobs';
const RUN_EVERY_MS = 15_000;

/** Runs each job on a BullMQ job scheduler, so that one of the workers takes each turn. */
export function startScheduler(
  jobs: readonly Job[],
  queues: Queues,
  platform: { clock: BusinessClock; logger: Logger },
): Running {
  const running = new Set<string>();
  const queue = queues.work<{ name: string }>(JOB_QUEUE, jobs.length + 1, async ({ name }) => {
    const job = jobs.find((candidate) => candidate.name === name);
    // A job that is slow, as when its provider is down, skips its turns and takes no other's place.
    if (!job || running.has(name)) return;
    running.add(name);
    await runJob(job, platform).finally(() => running.delete(name));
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
