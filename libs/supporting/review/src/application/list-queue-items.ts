import type { ReviewQueue } from '@tandian/contracts';
import { mapPage, type Page, type PageRequest, type Viewer } from '@tandian/kernel';
import type { QueueItemDto } from './dto/review-dto';
import { itemView } from './item-view';
import type { ReviewPorts } from './ports';

export const listQueueItems =
  (ports: ReviewPorts) =>
  async ({
    queue,
    by,
    ...request
  }: PageRequest & { queue: ReviewQueue; by: Viewer }): Promise<Page<QueueItemDto>> => {
    const page = await ports.queues[queue].list(request);
    return mapPage(page, await itemView(ports, page.data, by));
  };
