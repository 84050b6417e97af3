import type { WaitingItem } from '@tandian/contracts';
import { secondsUntil, type Viewer } from '@tandian/kernel';
import { holdActions, isBarred, isRunning } from '../domain/hold';
import type { QueueItemDto } from './dto/review-dto';
import type { ReviewPorts } from './ports';

/** Looks up who holds these items, once, and answers with a way to show each. */
export async function itemView(
  { holds, namesOf, clock }: ReviewPorts,
  items: readonly WaitingItem[],
  by: Viewer,
): Promise<(item: WaitingItem) => QueueItemDto> {
  const now = clock.now();
  const running = (await holds.findAll(items.map(({ id }) => id))).filter((hold) =>
    isRunning(hold, now),
  );
  const nameOf = await namesOf([
    ...running.map((hold) => hold.reviewerId),
    ...items.flatMap(({ personId }) => personId ?? []),
  ]);
  return ({ personId, barredId, detail, ...item }) => {
    const forAColleague = isBarred({ barredId }, by);
    const hold = running.find(({ itemId }) => itemId === item.id);
    return {
      waitSeconds: secondsUntil(now, item.waitingSince),
      ...item,
      detail: [personId && nameOf(personId), detail].filter(Boolean).join(' · ') || null,
      forAColleague,
      takenBy: hold ? { id: hold.reviewerId, name: nameOf(hold.reviewerId) } : null,
      takenUntil: hold?.until ?? null,
      actions: forAColleague ? [] : holdActions(hold, by, now),
    };
  };
}
