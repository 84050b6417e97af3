import { allowsVisitAt, refusal } from '@tandian/kernel';
import { dueAtOf } from './task-deadlines';
import type { Effect } from './task-events';
import type { TaskState } from './task-state';

// A booking is a courtesy between the two sides. It moves no deadline, and a guest can check in without one.

export const InvalidBooking = refusal('invalid_booking', 'invalid', (field: string) => ({
  en: 'Choose a time between now and the deadline for the visit.',
  zh: '预约时间须在当前时间之后、到店截止时间之前。',
  field,
}));

export const OutsideVisitingHours = refusal('outside_visiting_hours', 'invalid', () => ({
  en: 'The store receives no guests at that time. Choose one within the visiting hours.',
  zh: '门店在该时间不接待，请在接待时段内预约。',
  field: 'bookedFor',
}));

export const BookingChanged = refusal('booking_changed', 'conflict', () => ({
  en: 'The influencer has just changed the time. Look at the new one first.',
  zh: '达人刚刚修改了预约时间，请查看后再确认。',
}));

const isSameTime = (a: Date | null, b: Date | null): boolean => a?.getTime() === b?.getTime();

function assertInTime(task: TaskState, time: Date, field: string, now: Date): void {
  if (time <= now || time > dueAtOf(task, task.statusSince)) throw InvalidBooking(field);
}

/** A time that the merchant has proposed or confirmed needs no further answer, whatever the visiting hours. */
export function afterBooking(
  task: TaskState,
  bookedFor: Date,
  timeZone: string,
  now: Date,
): Effect {
  const confirmed = isSameTime(
    bookedFor,
    task.bookingConfirmed ? task.bookedFor : task.proposedFor,
  );
  assertInTime(task, bookedFor, 'bookedFor', now);
  if (!confirmed && !allowsVisitAt(task.terms.visitingHours, bookedFor, timeZone))
    throw OutsideVisitingHours();
  return {
    changes: { bookedFor, bookingConfirmed: confirmed, proposedFor: null },
    event: { type: 'Booked', bookedFor, confirmed },
  };
}

/** `shown` is the time that the merchant has seen, if their client says so. */
export function afterConfirming({ bookedFor }: TaskState, shown?: Date): Effect {
  if (!bookedFor || (shown && !isSameTime(shown, bookedFor))) throw BookingChanged();
  return {
    changes: { bookingConfirmed: true, proposedFor: null },
    event: { type: 'BookingConfirmed', bookedFor },
  };
}

export function afterProposing(task: TaskState, proposedFor: Date, now: Date): Effect {
  assertInTime(task, proposedFor, 'proposedFor', now);
  if (isSameTime(proposedFor, task.bookedFor)) return afterConfirming(task);
  return {
    changes: { bookingConfirmed: false, proposedFor },
    event: { type: 'TimeProposed', proposedFor },
  };
}
