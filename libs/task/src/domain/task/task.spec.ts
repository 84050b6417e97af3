import { addDays, addHours, newId } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import {
  anApplication,
  anApprovedTask,
  aRejectedTask,
  aSubmittedTask,
  aVisitedTask,
  evidence,
  influencer,
  merchant,
  now,
  reviewer,
  typesOf,
} from '../../testing/tasks';

describe('a task', () => {
  it('is approved and then completed by time alone, each at its own deadline', () => {
    const task = aSubmittedTask();
    task.passTime(addDays(now, 100));
    expect(task.state).toMatchObject({
      status: 'completed',
      statusSince: addDays(now, 8),
      deadline: null,
    });
    expect(typesOf(task)).toEqual(['StoppedRunning', 'Approved', 'Completed']);
  });

  it('stops running once, although a dispute comes between its approval and its end', () => {
    const task = aSubmittedTask();
    task.approve(reviewer, now);
    task.contest(merchant, evidence, now);
    task.resolve({ party: 'staff', accountId: newId() }, 'failed', '未拍门头', now);
    expect(typesOf(task)).toEqual([
      'StoppedRunning',
      'Approved',
      'Disputed',
      'DisputeResolved',
      'Ended',
      'PostReleased',
    ]);
  });

  it('leaves at least the days for changes after a slow review of its draft', () => {
    const [quick, slow] = [
      aVisitedTask({ draftReview: true }),
      aVisitedTask({ draftReview: true }),
    ];
    for (const [task, days] of [
      [quick, 1],
      [slow, 4],
    ]) {
      task.submitDraft(influencer, evidence, now);
      task.approveDraft(reviewer, addDays(now, days));
    }
    expect([quick.state.deadline.at, slow.state.deadline.at]).toEqual([
      addDays(now, 6),
      addDays(now, 7),
    ]);
  });

  it('reminds once, and not when it waits for staff', () => {
    const [visited, submitted] = [aVisitedTask(), aSubmittedTask()];
    for (const hours of [119, 120, 121]) visited.passTime(addHours(now, hours));
    submitted.passTime(addHours(now, 119));
    expect([typesOf(visited), typesOf(submitted)]).toEqual([['DeadlineNear'], []]);
  });

  it("does not exist for another influencer, and does not take one party's action from another", () => {
    expect(
      refusedWith(() => aVisitedTask().abandon({ party: 'influencer', accountId: newId() }, now)),
    ).toBe('not_found');
    expect(refusedWith(() => aSubmittedTask().approve(merchant, now))).toBe('not_found');
  });
});

describe('an application', () => {
  it('is due when its offer closes, if that comes before the days to pick are up', () => {
    const [soon, late] = [anApplication({ claimBy: addHours(now, 1) }), anApplication()];
    expect([soon.state.deadline.at, late.state.deadline.at]).toEqual([
      addHours(now, 1),
      addDays(now, 5),
    ]);
  });
});

describe('cancelling a task', () => {
  const colleague = { party: 'staff', accountId: newId() };
  const cancelled = (task, by, at = now) => refusedWith(() => task.cancel(by, '取消', at));

  it('is not for the reviewer who rejected it, before or after the appeal', () => {
    const [rejected, appealed] = [aRejectedTask(), aRejectedTask()];
    appealed.contest(influencer, evidence, now);
    for (const task of [rejected, appealed])
      expect([cancelled(task, reviewer), cancelled(task, colleague)]).toEqual([
        'action_unavailable',
        undefined,
      ]);
  });

  it.each([
    ['approved', anApprovedTask, 3],
    ['unreviewed', aSubmittedTask, 8],
  ])('is refused once time has earned the reward for %s content', (_content, aTask, days) => {
    expect(cancelled(aTask(), colleague, addDays(now, days))).toBe('action_unavailable');
    expect(cancelled(aTask(), colleague, addHours(now, days * 24 - 1))).toBeUndefined();
  });

  it('that is refused for being too late leaves the reward to be paid', () => {
    const task = anApprovedTask();
    cancelled(task, reviewer, addDays(now, 3));
    task.passTime(addDays(now, 3));
    expect(typesOf(task)).toEqual(['Completed']);
  });
});
