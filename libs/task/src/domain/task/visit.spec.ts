import { addDays, GeoPoint, newId } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import { aClaimedTask, aVisitedTask, influencer, now, typesOf } from '../../testing/tasks';

const WEST_LAKE = { lat: 30.2561, lng: 120.1652, system: 'gcj02' };

describe('a visit', () => {
  it.each([
    [0, 'invalid_booking'],
    [7, undefined],
    [8, 'invalid_booking'],
  ])('that is booked %i days ahead, of 7, is refused with %s', (days, code) => {
    const task = aClaimedTask();
    expect(refusedWith(() => task.book(influencer, addDays(now, days), 'UTC', now))).toBe(code);
    expect(task.state.bookedFor).toEqual(code ? null : addDays(now, days));
  });

  it('takes a position within 300 m, in whichever system it is given', () => {
    const task = aClaimedTask();
    const checkInAt = (position) =>
      refusedWith(() =>
        task.checkInByLocation(influencer, GeoPoint.of(position), GeoPoint.of(WEST_LAKE), now),
      );
    // The store's own figures, read as GPS, are a place some 500 m away.
    expect([checkInAt({ ...WEST_LAKE, system: 'wgs84' }), task.state.status, task.events]).toEqual([
      'too_far_from_store',
      'claimed',
      [],
    ]);
    checkInAt({ lat: 30.2585, lng: 120.1605, system: 'wgs84' });
    expect(task.state).toMatchObject({ status: 'visited', visit: { method: 'location' } });
  });

  it('by location leaves the code good for one use, which moves no deadline', () => {
    const task = aClaimedTask();
    task.checkInByLocation(influencer, GeoPoint.of(WEST_LAKE), GeoPoint.of(WEST_LAKE), now);
    const { deadline, storeId } = task.state;
    const enterCode = () => refusedWith(() => task.checkInByCode([storeId], addDays(now, 1)));
    expect([enterCode(), enterCode()]).toEqual([undefined, 'illegal_transition']);
    expect(task.state).toMatchObject({ deadline, visit: { method: 'code', at: now } });
    expect(typesOf(task)).toEqual(['Visited', 'VisitConfirmed']);
  });

  it('takes a code once, and only from someone who works at the store', () => {
    const visited = aVisitedTask();
    expect(refusedWith(() => aClaimedTask().checkInByCode([newId()], now))).toBe(
      'unknown_check_in_code',
    );
    expect(refusedWith(() => visited.checkInByCode([visited.state.storeId], now))).toBe(
      'illegal_transition',
    );
  });
});
