import type { App } from '@tandian/composition';
import { startRelay } from '@tandian/events';
import { startScheduler } from '@tandian/jobs';
import { unlessCarrierHangs } from '@tandian/redis';

/** Relays events to their subscribers, and runs the deadlines and the nightly jobs. */
export const worker: App = {
  async start({ inbox, jobs, platform }) {
    const queues = await platform.queues();
    const loops = [
      startRelay(inbox, queues, platform.logger),
      startScheduler(jobs, queues, platform),
    ];
    // Closing the platform then waits for the jobs that are running.
    return {
      stop: async () =>
        void (await unlessCarrierHangs(Promise.all(loops.map((loop) => loop.stop())))),
    };
  },
};
