import { MAX_GROUP_SIZE } from '@tandian/database';
import type { Queues } from '@tandian/redis';
import { type Logger, repeat, type Running } from '@tandian/runtime';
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

  /** The queues that this relay has given jobs to, and has not yet seen empty. */
  const busy = new Set<string>();

  // A backlog waits in PostgreSQL, where it gathers into large deliveries, and a short queue is
  // worked off before its jobs are driven again.
  async function checkOn(name: string): Promise<void> {
    if ((await byName.get(name)?.getWaitingCount()) === 0) busy.delete(name);
  }

  /** Answers whether more may be due. */
  async function fill(name: string, due: readonly Delivery[]): Promise<boolean> {
    const deliveries = due.filter(({ queue }) => queue === name);
    if (deliveries.length === 0) return false;
    busy.add(name);
    await byName.get(name)?.addBulk(deliveries.map((data) => ({ name: data.subscriber, data })));
    return deliveries.flatMap(({ eventIds }) => eventIds).length === MAX_GROUP_SIZE;
  }

  /** Whether the last round found nothing. While events flow, no round waits for the question. */
  let isQuiet = false;

  return repeat('the event relay', POLL_EVERY_MS, logger, async () => {
    if (isQuiet && (await inbox.isEmpty())) return 'idle';
    const [routed] = await Promise.all([inbox.route(), ...[...busy].map(checkOn)]);
    const due = await inbox.takeDue(inbox.queues.filter((name) => !busy.has(name)));
    const filled = await Promise.all(inbox.queues.map((name) => fill(name, due)));
    isQuiet = routed === 0 && due.length === 0;
    return routed >= MAX_GROUP_SIZE || filled.includes(true) ? 'more' : 'idle';
  });
}
