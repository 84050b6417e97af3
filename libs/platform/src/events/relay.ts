import type { Logger } from '../logger';
import type { Queues } from '../queues';
import { repeat, type Running } from '../repeat';
import type { Delivery, Inbox } from './inbox';

const POLL_EVERY_MS = 40;
const HANDLERS_PER_QUEUE = 3;
/** A backlog waits in PostgreSQL. A short queue is worked off before its jobs are driven again. */
const MAX_WAITING_JOBS = 200;

/** Carries events from the outbox, through BullMQ, to their subscribers. Any number may run. */
export function startRelay(inbox: Inbox, queues: Queues, logger: Logger): Running {
  const byName = new Map(
    inbox.queues.map((name) => [
      name,
      queues.work<Delivery>(name, HANDLERS_PER_QUEUE, (delivery) => inbox.deliver(delivery)),
    ]),
  );

  async function fill(name: string): Promise<void> {
    const queue = byName.get(name);
    if (!queue) return;
    const room = MAX_WAITING_JOBS - (await queue.getWaitingCount());
    const deliveries = room > 0 ? await inbox.takeDue(name, room) : [];
    if (deliveries.length === 0) return;
    await queue.addBulk(deliveries.map((data) => ({ name: data.subscriber, data })));
  }

  return repeat('the event relay', POLL_EVERY_MS, logger, async () => {
    const routed = await inbox.route();
    await Promise.all((await inbox.queuesWithWorkDue()).map(fill));
    return routed > 100 ? 'more' : 'idle';
  });
}
