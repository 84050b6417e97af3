import type { Effect } from './task-events';
import { type ExcuseCause, excuseCauses, type TaskState } from './task-state';
import { hasFallenThrough, type TaskStatus } from './task-status';

/** Something that the influencer could not help, and that makes giving up or expiring free. */
export interface Excuse {
  readonly cause: ExcuseCause;
  readonly since: Date;
}

/** These make the visit harder, and so are nothing to someone who has made it. */
export const concernsOnlyTheVisit = (cause: ExcuseCause | null): boolean =>
  cause === 'store_moved' || cause === 'store_transferred';

/** The statuses from which the influencer may yet have to do something. */
const withWorkAhead: readonly TaskStatus[] = [
  'claimed',
  'visited',
  'draft_submitted',
  'submitted',
  'changes_requested',
];

/**
 * The news may come late, so a task that has ended since is excused as well. A deadline that had passed
 * before is not, whether or not the job had noticed.
 */
function isExcusedBy({ cause, since }: Excuse, task: TaskState): boolean {
  const { status, statusSince, excuse, visit, claimedAt, deadline } = task;
  if (excuse && (hasFallenThrough(status) || !concernsOnlyTheVisit(excuse) || excuse === cause))
    return false;
  if (visit && concernsOnlyTheVisit(cause)) return false;
  if (status === 'applied') return cause === 'store_moved';
  if (status === 'failed') return cause === 'post_was_taken';
  if (status === 'abandoned' || status === 'expired')
    return claimedAt !== null && statusSince >= since;
  return withWorkAhead.includes(status) && !deadline?.hasPassed(since);
}

export function afterExcuse(task: TaskState, excuse: Excuse): Effect {
  if (!isExcusedBy(excuse, task)) return {};
  const { cause } = excuse;
  return {
    changes: { excuse: cause },
    event: { type: 'Excused', cause, ended: hasFallenThrough(task.status) },
  };
}

/** An order that its merchant closes, or that runs out of time, still wants its visits. */
export const excuseForClosedOrder = (endCause: string): ExcuseCause | undefined =>
  endCause === 'staff' ? 'order_stopped' : excuseCauses.find((cause) => cause === endCause);
