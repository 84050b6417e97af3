import type { ReviewQueue } from '@tandian/contracts';
import { type AccountId, found } from '@tandian/kernel';
import { holdFor, TakenByAnother } from '../domain/hold';
import type { QueueItemDto } from './dto/review-dto';
import { itemView } from './item-view';
import type { ReviewPorts } from './ports';

export interface TakeItemCommand {
  queue: ReviewQueue;
  reviewerId: AccountId;
  /** Left out, it is the oldest that nobody else has. */
  id?: string;
  /** Items that the reviewer has passed over. */
  skip: readonly string[];
}

/** Answers with nothing when the queue has nothing left to take. */
export const takeItem =
  (ports: ReviewPorts) =>
  async ({ queue, reviewerId, id, skip }: TakeItemCommand): Promise<QueueItemDto | null> => {
    const { queues, holds, clock, rules } = ports;
    const candidates = id
      ? [found(await queues[queue].find(id), { en: 'waiting item', zh: '待审项' })]
      : (await queues[queue].list({ limit: skip.length + 100 })).data.filter(
          (item) => !skip.includes(item.id),
        );
    const now = clock.now();
    for (const item of candidates) {
      if (await holds.tryTake(holdFor(item.id, reviewerId, rules, now), now))
        return (await itemView(ports, [item], reviewerId))(item);
    }
    if (id) throw TakenByAnother();
    return null;
  };
