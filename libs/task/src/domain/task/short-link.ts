import {
  afterArrival,
  afterFailedAttempt,
  type Destination,
  type LinkCheck,
  type LinkFlag,
} from '@tandian/kernel';
import type { TaskRejection } from './task-life-cycle';
import type { Content, TaskState } from './task-state';

/** A live stream has no post, so there a room is the right place to arrive at. */
export function checkAfter(
  check: LinkCheck,
  { link, live }: Content,
  destination: Destination | null,
  now: Date,
): LinkCheck {
  if (!destination) return afterFailedAttempt(check, now);
  const isWrongKind = destination.link.kind === 'profile' && !live;
  return afterArrival(check, link, destination, isWrongKind ? 'not_a_post' : null);
}

const reasons: Partial<Record<LinkFlag, TaskRejection['reason']>> = {
  duplicate: 'copied',
  not_a_post: 'off_brief',
  other_platform: 'off_brief',
};

/**
 * A link that is known to be wrong would have been refused in its full form, so silence must not get
 * it paid. One that could not be checked is not held against the influencer.
 */
export function objectionToLink({ linkCheck }: TaskState): TaskRejection | null {
  const reason = linkCheck?.flag && reasons[linkCheck.flag];
  return reason ? { reason, note: null } : null;
}
