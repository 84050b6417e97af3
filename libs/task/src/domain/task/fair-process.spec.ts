import { addDays, GeoPoint } from '@tandian/kernel';
import { after, refusalBy } from '@tandian/kernel/testing';
import {
  aClaimedTask,
  aCompletedTask,
  aRejectedTask,
  evidence,
  influencer,
  merchant,
  now,
  reviewer,
} from '../../testing/tasks';
import { waitOf } from './task-state';

describe('a report on the store', () => {
  const reported = () =>
    after(aClaimedTask(), (it) => it.reportStore(influencer, evidence, addDays(now, 5)));
  const later = addDays(now, 40);

  it('stops the deadline, and puts the task before staff', () => {
    const { state } = after(reported(), (it) => it.passTime(later));
    expect(state).toMatchObject({ status: 'claimed', deadline: null });
    expect(waitOf(state)).toEqual({ queue: 'store_reports', since: addDays(now, 5) });
  });

  it('gives back the time that was left when it is dismissed, and cannot be made again', () => {
    const task = after(reported(), (it) => it.judgeStoreReport(reviewer, false, '店开着', later));
    expect(task.state.deadline.at).toEqual(addDays(later, 2));
    expect(refusalBy(task, (it) => it.reportStore(influencer, evidence, later))).toBe(
      'action_unavailable',
    );
  });

  it('lapses when the visit takes place after all', () => {
    const { state } = after(reported(), (it) => it.checkInByCode([it.state.storeId], later));
    expect(state).toMatchObject({
      storeReport: { status: 'lapsed' },
      deadline: { at: addDays(later, 6) },
    });
    expect(waitOf(state)).toBeNull();
  });

  it('keeps the deadline stopped when a suspension ends meanwhile', () => {
    const task = reported();
    task.followAccount(influencer.accountId, addDays(now, 6), addDays(now, 6));
    task.followAccount(influencer.accountId, null, later);
    expect(task.state.deadline).toBeNull();
  });

  it('comes too late once the deadline has passed', () => {
    expect(
      refusalBy(aClaimedTask(), (it) => it.reportStore(influencer, evidence, addDays(now, 7))),
    ).toBe('deadline_passed');
  });
});

describe('an order that asks for check-in by code', () => {
  it('refuses a location, and takes the code', () => {
    const here = GeoPoint.of({ lat: 30.2561, lng: 120.1652, system: 'gcj02' });
    const task = aClaimedTask({ checkInByCodeOnly: true });
    expect(refusalBy(task, (it) => it.checkInByLocation(influencer, here, here, now))).toBe(
      'action_unavailable',
    );
    expect(after(task, (it) => it.checkInByCode([it.state.storeId], now)).state.status).toBe(
      'visited',
    );
  });
});

describe('a take-down report', () => {
  it('can be answered once, and only while it waits', () => {
    const answer = (it) => it.answerTakedown(influencer, evidence, now);
    const task = aCompletedTask();
    expect(refusalBy(task, answer)).toBe('action_unavailable');
    task.reportTakedown(merchant, evidence, now);
    expect(after(task, answer).state.takedown.answer).toEqual(evidence);
    expect(refusalBy(task, answer)).toBe('action_unavailable');
  });
});

describe('conceding', () => {
  it('is not for staff', () => {
    const task = after(aRejectedTask(), (it) => it.contest(influencer, evidence, now));
    expect(refusalBy(task, (it) => it.concede(reviewer, now))).toBe('not_found');
  });
});
