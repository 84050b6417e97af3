// The task that holds a post may be a thief's. Its author must lose neither time nor credit by that.

import type { AccountId } from '@tandian/kernel';
import type { ContentUse } from './content-use';
import { afterExcuse } from './excuse';
import { dueAtOf, withAtLeastDays } from './task-deadlines';
import type { Effect } from './task-events';
import { taskLifeCycle } from './task-life-cycle';
import type { TaskState } from './task-state';
import { hasFallenThrough } from './task-status';
import type { TaskTerms } from './task-terms';

/** The time that the holder of a post can take to lose it by silence, and then time to hand it in. */
const daysToOutwaitHolder = ({ daysToReview, daysToAppeal, daysToChange }: TaskTerms): number =>
  daysToReview + daysToAppeal + daysToChange;

/** The extra time is granted once, and not for a post that has been paid for. */
export function afterFindingPostHeld(task: TaskState, holder: ContentUse, now: Date): Effect {
  if (holder.status === 'completed') return {};
  const awaitedTaskId = holder.taskId;
  if (task.awaitedTaskId) return { changes: { awaitedTaskId } };
  const timing = withAtLeastDays(daysToOutwaitHolder(task.terms), task, now);
  return {
    changes: { awaitedTaskId, ...timing },
    event: { type: 'PostAwaited', dueAt: dueAtOf(timing, now) },
  };
}

export interface FormerHolder {
  readonly influencerId: AccountId;
  /** False if it only handed in another link. */
  readonly fellThrough: boolean;
}

export function afterPostReleased(task: TaskState, holder: FormerHolder, now: Date): Effect {
  const { status, terms, linkCheck, createdAt, influencerId } = task;
  if (hasFallenThrough(status)) {
    const wasTaken = holder.fellThrough && holder.influencerId !== influencerId;
    return wasTaken ? afterExcuse(task, { cause: 'post_was_taken', since: createdAt }) : {};
  }
  if (taskLifeCycle.allows(status, 'submit_content')) {
    const timing = withAtLeastDays(terms.daysToChange, task, now);
    return { changes: timing, event: { type: 'PostFreed', dueAt: dueAtOf(timing, now) } };
  }
  return linkCheck?.flag === 'duplicate'
    ? { changes: { linkCheck: { ...linkCheck, dueAt: now } } }
    : {};
}
