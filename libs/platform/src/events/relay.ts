import { MAX_GROUP_SIZE } from '../database/grouped';
import type { Logger } from '../logger';
import type { Queues } from '../queues';
import { repeat, type Running } from '../repeat';
import type { Delivery, Inbox } from './inbox';

const POLL_EVERY_MS = 40;
const HANDLERS_PER_QUEUE = 3;

/** Carries events from the outbox, through BullMQ, to their subscribers. Any number may run. */
export function startRelay(inbox: Inbox, queues: Queues, logger: Logger): Running {
  const byName = new Map(
    inbox.queues.map((name) => [
      name,
      queues.work<Delivery>(name, HANDLERS_PER_QUEUE, (delivery) => inbox.deliver(delivery)),
    ]),
  );

  /**
   * A backlog waits in PostgreSQL, where it gathers into large deliveries, and a short queue is
   * worked off before its jobs are driven again. Answers whether more may be due.
   */
  async function fill(name: string): Promise<boolean> {
    const queue = byName.get(name);
    if (!queue || (await queue.getWaitingCount()) > 0) return false;
    const deliveries = await inbox.takeDue(name, MAX_GROUP_SIZE);
    if (deliveries.length > 0)
      await queue.addBulk(deliveries.map((data) => ({ name: data.subscriber, data })));
    return deliveries.flatMap(({ eventIds }) => eventIds).length === MAX_GROUP_SIZE;
  }

  return repeat('the event relay', POLL_EVERY_MS, logger, async () => {
    const routed = await inbox.route();
    const filled = await Promise.all((await inbox.queuesWithWorkDue()).map(fill));
    return routed >= MAX_GROUP_SIZE || filled.includes(true) ? 'more' : 'idle';
  });
}
