import {
  afterArrival,
  afterFailedAttempt,
  type ContentLink,
  type Destination,
  isAwaited,
  type LinkCheck,
} from '@tandian/content-links';
import { type ContentUse, holderOf, usingFullLink, usingNothing } from './content-use';
import type { Effect } from './task-events';
import type { Content, TaskState } from './task-state';
import { hasFallenThrough } from './task-status';

/** A live stream has no post, so there a room is the right place to arrive at. */
function checkAfter(
  check: LinkCheck,
  { link, live }: Content,
  destination: Destination | null,
  now: Date,
): LinkCheck {
  if (!destination) return afterFailedAttempt(check, now);
  const isWrongKind = destination.link.kind === 'profile' && !live;
  return afterArrival(check, link, destination, isWrongKind ? 'not_a_post' : null);
}

/** `destination` is where the short link led, if that could be found out, and `uses` are the uses of that. */
export function afterFollowingLink(
  task: TaskState,
  followed: ContentLink,
  destination: ContentLink | null,
  uses: readonly ContentUse[],
  now: Date,
): Effect {
  const { content, linkCheck: before, stream, status } = task;
  if (!content || !isAwaited(before, followed)) return {};
  const holder =
    destination && holderOf({ ...content, link: destination }, stream?.screenshotKey ?? null, uses);
  const linkCheck = checkAfter(
    before,
    content,
    destination && { link: destination, isTaken: Boolean(holder) },
    now,
  );
  const { flag, dueAt } = linkCheck;
  const changes = {
    linkCheck,
    ...(holder && { awaitedTaskId: holder.taskId }),
    ...(destination && !flag && usingFullLink({ ...task, linkCheck }, destination, uses, now)),
    ...(hasFallenThrough(status) && usingNothing),
  };
  if (dueAt) return { changes };
  return { changes, event: flag ? { type: 'LinkFlagged', flag } : { type: 'LinkResolved' } };
}
