import type { ReviewQueue, WaitingItem } from '@tandian/contracts';
import type { Language, Page, PageRequest, Viewer } from '@tandian/kernel';
import { addSignals, type SignalsDto, subjectOf } from './add-signals';
import type { QueueItemDto } from './dto/review-dto';
import { itemView } from './item-view';
import type { ReviewPorts } from './ports';

export interface ListQueueItemsQuery extends PageRequest {
  queue: ReviewQueue;
  by: Viewer;
  language: Language;
  /** Only those that have signals, or only those that have none. */
  flagged?: boolean;
}

/** Signals are worked out as they are read, so a filter looks through no more pages than this at a time. */
const MAX_PAGES_FILTERED = 10;

export const listQueueItems =
  (ports: ReviewPorts) =>
  async ({
    queue,
    by,
    language,
    flagged,
    limit,
    cursor,
  }: ListQueueItemsQuery): Promise<Page<QueueItemDto>> => {
    const items: (WaitingItem & SignalsDto)[] = [];
    let nextCursor = cursor ?? null;
    for (
      let pages = 0;
      pages === 0 || (nextCursor && items.length === 0 && pages < MAX_PAGES_FILTERED);
      pages += 1
    ) {
      const page = await ports.queues[queue].list({ limit, cursor: nextCursor ?? undefined });
      const signalled = await addSignals(ports)(subjectOf(queue), page.data, language);
      items.push(
        ...signalled.filter(
          ({ signals }) => flagged === undefined || flagged === signals.length > 0,
        ),
      );
      nextCursor = page.nextCursor;
    }
    return { data: items.map(await itemView(ports, items, by)), nextCursor };
  };
