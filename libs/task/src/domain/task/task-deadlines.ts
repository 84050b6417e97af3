import { addDays, Deadline } from '@tandian/kernel';
import type { TaskStatus } from './task-life-cycle';
import { type TaskState, type TaskTerms, waitOf } from './task-state';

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

/** The deadline of a task that has just entered its status. Staff have queues, not reminders. */
export function deadlineOf(task: TaskState): Deadline | null {
  const { status, statusSince, terms, visit, draft } = task;
  const days = daysAllowed[status]?.(terms);
  if (days === undefined) return null;
  const at =
    status === 'visited' && visit && draft
      ? // The time to publish runs from the visit, but waiting for staff must not use all of it up.
        latest(addDays(visit.at, days), addDays(statusSince, terms.daysToChange))
      : addDays(statusSince, days);
  return waitOf(task) ? new Deadline(at) : Deadline.withReminder(at, terms.reminderHours);
}

const latest = (a: Date, b: Date): Date => (a > b ? a : b);

/** Until when the content has to stay up. A live stream is over when it is over. */
export const keepUntil = ({ content, terms }: TaskState): Date | null =>
  content && !content.live ? addDays(content.submittedAt, terms.daysToKeep) : null;
