import type { LinkFlag } from '@tandian/content-links';
import { addDays } from '@tandian/kernel';
import { isHeldForReview } from './content-signals';
import type { TaskState } from './task-state';
import type { TaskRejection } from './task-status';

const reasonsForLink: Partial<Record<LinkFlag, TaskRejection['reason']>> = {
  duplicate: 'copied',
  not_a_post: 'off_brief',
  other_platform: 'off_brief',
};

/**
 * What is known to be wrong with the content, so that the silence of staff must not get it paid. A link
 * that could not be checked is not held against the influencer.
 */
export function knownObjection({ channel, linkCheck, stream }: TaskState): TaskRejection | null {
  if (channel?.revoked === 'not_the_owner') return { reason: 'not_own_channel', note: null };
  if (stream?.screenshotUsedBefore) return { reason: 'copied', note: null };
  const reason = linkCheck?.flag && reasonsForLink[linkCheck.flag];
  return reason ? { reason, note: null } : null;
}

/** True once time alone has earned the reward, whether or not the job has run. */
export function isPayDue(task: TaskState, now: Date): boolean {
  const { status, deadline, terms, suspended } = task;
  if (!deadline) return false;
  if (status === 'approved') return deadline.hasPassed(now);
  return (
    status === 'submitted' &&
    !knownObjection(task) &&
    !isHeldForReview(task) &&
    suspended.length === 0 &&
    now >= addDays(deadline.at, terms.daysToAccept)
  );
}
