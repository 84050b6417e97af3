import { reviewQueues } from '@tandian/contracts';
import { type Page, secondsUntil } from '@tandian/kernel';
import type { QueueDto } from './dto/review-dto';
import type { ReviewPorts } from './ports';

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
