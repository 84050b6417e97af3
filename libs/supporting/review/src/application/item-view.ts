import type { WaitingItem } from '@tandian/contracts';
import { type AccountId, secondsUntil } from '@tandian/kernel';
import { holdActions } from '../domain/hold';
import type { QueueItemDto } from './dto/review-dto';
import type { ReviewPorts } from './ports';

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
      actions: holdActions(hold, reviewerId),
    };
  };
}
