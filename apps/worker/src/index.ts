import type { App } from '@tandian/composition';
import { Queues, startRelay, startScheduler } from '@tandian/platform';

/** Relays events to their subscribers, and runs the deadlines and the nightly jobs. */
export const worker: App = {
  async start({ inbox, jobs, platform }) {
    const queues = await Queues.open(platform.carrier, platform.logger);
    const loops = [
      startRelay(inbox, queues, platform.logger),
      startScheduler(jobs, queues, platform),
    ];
    return {
      async stop() {
        await Promise.all(loops.map((loop) => loop.stop()));
        await queues.close();
      },
    };
  },
};
