import { addDays, addHours } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import { aClaimedTask, influencer, merchant, now, typesOf } from '../../testing/tasks';
import { taskActions } from './task-life-cycle';

// It is 08:00 in Shanghai.
const [noon, one, evening] = [4, 5, 11].map((hours) => addHours(now, hours));
const lunch = { visitingHours: [{ days: [1, 2, 3, 4, 5, 6, 7], from: '11:00', to: '14:00' }] };

const book = (task, time) => refusedWith(() => task.book(influencer, time, 'Asia/Shanghai', now));

function bookedForNoon() {
  const task = aClaimedTask(lunch);
  book(task, noon);
  task.takeEvents();
  return task;
}

describe('a booking', () => {
  it('must be within the visiting hours, if the order states any', () => {
    expect(book(aClaimedTask(lunch), evening)).toBe('outside_visiting_hours');
    expect(book(aClaimedTask(lunch), noon)).toBeUndefined();
    expect(book(aClaimedTask(), evening)).toBeUndefined();
  });

  it('is confirmed once, and needs a new answer when it moves', () => {
    const task = bookedForNoon();
    task.confirmBooking(merchant, now);
    expect(refusedWith(() => task.confirmBooking(merchant, now))).toBe('action_unavailable');
    book(task, noon);
    expect(task.state.bookingConfirmed).toBe(true);
    book(task, one);
    expect(task.state).toMatchObject({ bookedFor: one, bookingConfirmed: false });
  });

  it('is not confirmed for a time that the merchant has not seen, or that has passed', () => {
    const task = bookedForNoon();
    expect(refusedWith(() => task.confirmBooking(merchant, now, one))).toBe('booking_changed');
    expect(refusedWith(() => task.confirmBooking(merchant, one))).toBe('action_unavailable');
    expect(task.events).toEqual([]);
  });

  it("is confirmed by taking the merchant's own proposal, also outside the hours", () => {
    const task = bookedForNoon();
    const { deadline } = task.state;
    task.proposeTime(merchant, evening, now);
    expect(task.state).toMatchObject({ bookedFor: noon, proposedFor: evening });
    book(task, evening);
    expect(task.state).toMatchObject({
      bookedFor: evening,
      bookingConfirmed: true,
      proposedFor: null,
      deadline,
    });
    expect(typesOf(task)).toEqual(['TimeProposed', 'Booked']);
  });

  it('cannot be put off beyond the deadline', () => {
    const task = bookedForNoon();
    expect(refusedWith(() => task.proposeTime(merchant, addDays(now, 8), now))).toBe(
      'invalid_booking',
    );
  });

  it('gives the merchant something to answer only once it is made', () => {
    expect(taskActions(aClaimedTask().state, merchant, now)).toEqual(['check_in']);
    expect(taskActions(bookedForNoon().state, merchant, now)).toEqual([
      'confirm_booking',
      'propose_time',
      'check_in',
    ]);
  });
});
