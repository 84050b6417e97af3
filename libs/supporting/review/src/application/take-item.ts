import type { ReviewQueue } from '@tandian/contracts';
import { found, type Viewer } from '@tandian/kernel';
import { isBarred, keepsOut, take, TakenByAnother } from '../domain/hold';
import type { QueueItemDto } from './dto/review-dto';
import { itemView } from './item-view';
import type { ReviewPorts } from './ports';

export interface TakeItemCommand {
  queue: ReviewQueue;
  by: Viewer;
  /** Left out, it is the oldest that nobody else has and that this reviewer may decide. */
  id?: string;
  /** Items that the reviewer has passed over. */
  skip: readonly string[];
}

/** Answers with nothing when the queue has nothing left to take. */
export const takeItem =
  (ports: ReviewPorts) =>
  async ({ queue, by, id, skip }: TakeItemCommand): Promise<QueueItemDto | null> => {
    const { queues, holds, clock, rules } = ports;
    const candidates = id
      ? [found(await queues[queue].find(id), { en: 'waiting item', zh: '待审项' })]
      : (await queues[queue].list({ limit: skip.length + 100 })).data.filter(
          (item) => !skip.includes(item.id) && !isBarred(item, by),
        );
    const now = clock.now();
    for (const item of candidates) {
      if (isBarred(item, by)) return (await itemView(ports, [item], by))(item);
      const hold = await holds.update(item.id, (current) => take(current, item.id, by, rules, now));
      if (!keepsOut(hold, by, now)) return (await itemView(ports, [item], by))(item);
    }
    if (id) throw TakenByAnother();
    return null;
  };
