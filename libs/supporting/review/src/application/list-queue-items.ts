import type { ReviewQueue } from '@tandian/contracts';
import { type AccountId, mapPage, type Page, type PageRequest } from '@tandian/kernel';
import type { QueueItemDto } from './dto/review-dto';
import { itemView } from './item-view';
import type { ReviewPorts } from './ports';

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
