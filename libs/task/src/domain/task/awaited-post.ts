// The task that holds a post may be a thief's. Its author must lose neither time nor credit by that.

import type { AccountId } from '@tandian/kernel';
import type { ContentUse } from './content-use';
import { afterExcuse } from './excuse';
import { dueAtOf, withAtLeastDays } from './task-deadlines';
import type { Effect } from './task-events';
import { taskLifeCycle } from './task-life-cycle';
import type { Content, TaskState } from './task-state';
import { hasFallenThrough } from './task-status';
import type { TaskTerms } from './task-terms';

/** The time that the holder of a post can take to lose it by silence, and then time to hand it in. */
const daysToOutwaitHolder = ({ daysToReview, daysToAppeal, daysToChange }: TaskTerms): number =>
  daysToReview + daysToAppeal + daysToChange;

/** The wait is granted for one holder, and not for a post that has been paid for. */
export function afterFindingPostHeld(task: TaskState, holder: ContentUse, now: Date): Effect {
  const awaitedTaskId = holder.taskId;
  if (holder.status === 'completed' || awaitedTaskId === task.awaitedTaskId) return {};
  if (task.postWait) return { changes: { awaitedTaskId, postWait: 'over' } };
  const timing = withAtLeastDays(daysToOutwaitHolder(task.terms), task, now);
  return {
    changes: { awaitedTaskId, postWait: 'waiting', ...timing },
    event: { type: 'PostAwaited', dueAt: dueAtOf(timing, now) },
  };
}

/** A dispute or a suspension can keep the holder from ending for any length of time. */
export const isOutwaitingHolder = ({ postWait, status }: TaskState): boolean =>
  postWait === 'waiting' && taskLifeCycle.allows(status, 'submit_content');

/** The holder is marked, so that its reviewer and its merchant look twice. */
export function afterPostClaimedBy(task: TaskState, influencerId: AccountId): Effect {
  const { content, status } = task;
  // It may have ended in the moment since the other task found it.
  if (status === 'completed') return { event: { type: 'AwaitedPostPaid' } };
  if (hasFallenThrough(status))
    return { event: { type: 'PostReleased', wasAnothers: lostAnothersPost(task) } };
  if (!content || content.claimedByAnother || influencerId === task.influencerId)
    return { changes: { isAwaited: true } };
  return {
    changes: { isAwaited: true, content: { ...content, claimedByAnother: true } },
    event: { type: 'PostClaimedByAnother' },
  };
}

/** Whether a task lost its post for a reason that suggests it was another's. */
export const lostAnothersPost = ({ status, review, channel }: TaskState): boolean =>
  hasFallenThrough(status) &&
  (status === 'cancelled' ||
    channel?.revoked === 'not_the_owner' ||
    ['copied', 'not_own_channel'].includes(review?.objection?.reason ?? ''));

export interface FormerHolder {
  readonly influencerId: AccountId;
  readonly wasAnothers: boolean;
}

export function afterPostReleased(task: TaskState, holder: FormerHolder, now: Date): Effect {
  const { status, linkCheck, createdAt, influencerId } = task;
  if (hasFallenThrough(status)) {
    const wasTaken = holder.wasAnothers && holder.influencerId !== influencerId;
    return wasTaken ? afterExcuse(task, { cause: 'post_was_taken', since: createdAt }) : {};
  }
  if (taskLifeCycle.allows(status, 'submit_content')) return afterWait(task, 'PostFreed', now);
  return linkCheck?.flag === 'duplicate'
    ? { changes: { linkCheck: { ...linkCheck, dueAt: now } } }
    : {};
}

/** The holder has been paid, so there is time to hand in another post or to ask staff. */
export const afterPostPaid = (task: TaskState, now: Date): Effect =>
  isOutwaitingHolder(task) ? afterWait(task, 'PostLost', now) : {};

function afterWait(task: TaskState, type: 'PostFreed' | 'PostLost', now: Date): Effect {
  const timing = withAtLeastDays(task.terms.daysToChange, task, now);
  return {
    changes: { ...timing, postWait: task.postWait && 'over' },
    event: { type, dueAt: dueAtOf(timing, now) },
  };
}

/** Handing in the same post again does not shed its mark. */
export const keepingMark = (earlier: Content | null, content: Content): Content =>
  earlier?.claimedByAnother && earlier.link.key === content.link.key
    ? { ...content, claimedByAnother: true }
    : content;
