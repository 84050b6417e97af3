import { addDays } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import {
  aClaimedTask,
  anApplication,
  anApprovedTask,
  aRejectedTask,
  aSubmittedTask,
  aVisitedTask,
  influencer,
  merchant,
  now,
  reviewer,
  typesOf,
} from '../../testing/tasks';
import { waitOf } from './task-state';

const day = (count) => addDays(now, count);
const suspend = (task, { accountId }, at = day(1), heardAt = at) =>
  task.followAccount(accountId, at, heardAt);
const reinstate = (task, { accountId }, at) => task.followAccount(accountId, null, at);

describe("an influencer's suspension", () => {
  it.each([
    ['claimed', aClaimedTask],
    ['visited', aVisitedTask],
    ['submitted', aSubmittedTask],
    ['approved', anApprovedTask],
    ['rejected', aRejectedTask],
  ])(
    'stops the deadline of a task that is %s, puts it before staff, and gives the time back',
    (status, aTask) => {
      const task = aTask();
      const dueAt = task.state.deadline.at;
      suspend(task, influencer);
      task.passTime(day(100));
      expect([task.state.status, waitOf(task.state) !== null]).toEqual([status, true]);

      reinstate(task, influencer, day(101));
      expect([task.state.deadline.at, typesOf(task)]).toEqual([
        addDays(dueAt, 100),
        ['Paused', 'Resumed'],
      ]);
    },
  );

  it('counts from when it happened, not from when the task heard of it', () => {
    const task = aClaimedTask();
    suspend(task, influencer, day(1), day(20));
    reinstate(task, influencer, day(30));
    expect(task.state.deadline.at).toEqual(day(36));
  });

  it('does not undo a deadline that had passed before it', () => {
    const task = aClaimedTask();
    suspend(task, influencer, day(8));
    expect(task.state.status).toBe('expired');
  });

  it('keeps content that staff approve meanwhile from being paid by time', () => {
    const task = aSubmittedTask();
    suspend(task, influencer);
    task.approve(reviewer, day(2));
    task.passTime(day(50));
    reinstate(task, influencer, day(50));
    expect(task.state).toMatchObject({ status: 'approved', deadline: { at: day(53) } });
  });

  it('does not let an application outlast its offer', () => {
    const task = anApplication();
    suspend(task, influencer);
    reinstate(task, influencer, day(9));
    expect(task.state.deadline.at).toEqual(day(10));
  });
});

describe("a merchant's suspension", () => {
  it('stops only the time to dispute, and lets staff accept in their place', () => {
    const task = aSubmittedTask();
    suspend(task, merchant);
    task.passTime(day(100));
    expect([task.state.status, waitOf(task.state).queue]).toEqual(['approved', 'paused']);
    task.accept(reviewer, day(100));
    expect(task.state).toMatchObject({ status: 'completed', pause: null });
  });

  it('is the only reason for which staff may accept', () => {
    const task = anApprovedTask();
    suspend(task, influencer);
    expect(refusedWith(() => task.accept(reviewer, day(1)))).toBe('action_unavailable');
  });

  it('keeps the deadline stopped when only the influencer is reinstated', () => {
    const task = anApprovedTask();
    suspend(task, merchant);
    suspend(task, influencer, day(2));
    reinstate(task, influencer, day(5));
    expect(task.state.deadline).toBeNull();
    reinstate(task, merchant, day(10));
    expect(task.state.deadline.at).toEqual(day(12));
  });
});
