import { addDays, Deadline } from '@tandian/kernel';
import { queueOf, type Side, type TaskState } from './task-state';
import type { TaskStatus } from './task-status';
import type { TaskTerms } from './task-terms';

/** How long each status may last. Only a dispute has no limit: it waits for staff. */
const daysAllowed: Partial<Record<TaskStatus, (terms: TaskTerms) => number>> = {
  applied: (terms) => terms.daysToPick,
  claimed: (terms) => terms.daysToVisit,
  visited: (terms) => terms.daysToPublish,
  draft_submitted: (terms) => terms.daysToReview,
  submitted: (terms) => terms.daysToReview,
  changes_requested: (terms) => terms.daysToChange,
  approved: (terms) => terms.daysToAccept,
  rejected: (terms) => terms.daysToAppeal,
};

const latest = (a: Date, b: Date): Date => (a > b ? a : b);

/** A suspended influencer's every deadline stops. A merchant has one that outlasts their orders. */
export const stoppedBy = ({ suspended, status }: TaskState): Side | undefined =>
  suspended.find((side) => side === 'influencer' || status === 'approved');

const isStopped = (task: TaskState): boolean =>
  stoppedBy(task) !== undefined || task.storeReport?.status === 'reported';

export type Timing = Pick<TaskState, 'deadline' | 'pause'>;

/** A deadline at that time, or a pause that keeps the time until it. Staff have queues, not reminders. */
function timingUntil(task: TaskState, until: Date, now: Date): Timing {
  const { status, claimBy, terms } = task;
  const at = status === 'applied' && claimBy && claimBy < until ? claimBy : until;
  if (isStopped(task))
    return {
      deadline: null,
      pause: { since: now, millisecondsLeft: Math.max(0, at.getTime() - now.getTime()) },
    };
  return {
    deadline: queueOf(task) ? new Deadline(at) : Deadline.withReminder(at, terms.reminderHours),
    pause: null,
  };
}

/** The timing of a task that has just entered its status. */
export function timingOf(task: TaskState): Timing {
  const { status, statusSince, terms, visit, draft } = task;
  const days = daysAllowed[status]?.(terms);
  if (days === undefined) return { deadline: null, pause: null };
  const at =
    status === 'visited' && visit && draft
      ? // The time to publish runs from the visit, but waiting for staff must not use all of it up.
        latest(addDays(visit.at, days), addDays(statusSince, terms.daysToChange))
      : addDays(statusSince, days);
  return timingUntil(task, at, statusSince);
}

/** When the present status ends by itself. For a paused task, when it would if it resumed now. */
export const dueAtOf = ({ deadline, pause }: Timing, now: Date): Date =>
  deadline?.at ?? new Date(now.getTime() + (pause?.millisecondsLeft ?? 0));

export const withAtLeastDays = (days: number, task: TaskState, now: Date): Timing =>
  timingUntil(task, latest(dueAtOf(task, now), addDays(now, days)), now);

/** Stops the deadline as of a suspension or a report, however late the news is, or lets it run on from now. */
export function timingAfterStop(
  task: TaskState,
  stoppedAt: Date | null,
  now: Date,
): Partial<Timing> {
  const { deadline, pause, statusSince } = task;
  if (deadline && isStopped(task))
    return timingUntil(task, deadline.at, latest(stoppedAt ?? now, statusSince));
  return pause && !isStopped(task) ? timingUntil(task, dueAtOf(task, now), now) : {};
}

/** An application that would have lapsed with its offer gets the rest of its own time. */
export function timingAfterExtension(task: TaskState, claimBy: Date): Partial<TaskState> {
  if (task.status !== 'applied' || !task.claimBy || claimBy <= task.claimBy) return {};
  const wasCutShort = task.deadline?.at.getTime() === task.claimBy.getTime();
  const { deadline } = timingOf({ ...task, claimBy });
  return wasCutShort && deadline && deadline.at > task.claimBy
    ? { claimBy, deadline }
    : { claimBy };
}

/** Until when the content has to stay up. A live stream is over when it is over. */
export const keepUntil = ({ content, terms }: TaskState): Date | null =>
  content && !content.live ? addDays(content.submittedAt, terms.daysToKeep) : null;
