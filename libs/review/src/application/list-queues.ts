import { type ReviewQueue, reviewQueues, type WaitingItem } from '@tandian/contracts';
import {
  type AccountId,
  mapPage,
  type Page,
  type PageRequest,
  secondsUntil,
} from '@tandian/kernel';
import type { ReviewPorts } from './ports';
import type { QueueDto, QueueItemDto } from './review-dto';

export const listQueues =
  ({ queues, clock }: Pick<ReviewPorts, 'queues' | 'clock'>) =>
  async (): Promise<Page<QueueDto>> => {
    const data: QueueDto[] = [];
    for (const queue of reviewQueues) {
      const { count, oldestSince } = await queues[queue].measure();
      data.push({
        queue,
        count,
        oldestSince,
        longestWaitSeconds: oldestSince ? secondsUntil(clock.now(), oldestSince) : 0,
      });
    }
    return { data, nextCursor: null };
  };

/** Looks up who holds these items, once, and answers with a way to show each. */
export async function itemView(
  { holds, namesOf, clock }: ReviewPorts,
  items: readonly WaitingItem[],
  reviewerId: AccountId,
): Promise<(item: WaitingItem) => QueueItemDto> {
  const running = await holds.findRunning(
    items.map(({ id }) => id),
    clock.now(),
  );
  const nameOf = await namesOf(running.map((hold) => hold.reviewerId));
  return (item) => {
    const hold = running.find(({ itemId }) => itemId === item.id);
    return {
      waitSeconds: secondsUntil(clock.now(), item.waitingSince),
      ...item,
      takenBy: hold ? { id: hold.reviewerId, name: nameOf(hold.reviewerId) } : null,
      takenUntil: hold?.until ?? null,
      actions: !hold ? ['take'] : hold.reviewerId === reviewerId ? ['take', 'release'] : [],
    };
  };
}

export const listQueueItems =
  (ports: ReviewPorts) =>
  async ({
    queue,
    reviewerId,
    ...request
  }: PageRequest & { queue: ReviewQueue; reviewerId: AccountId }): Promise<Page<QueueItemDto>> => {
    const page = await ports.queues[queue].list(request);
    return mapPage(page, await itemView(ports, page.data, reviewerId));
  };
