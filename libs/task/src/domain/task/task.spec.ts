import { addDays, addHours, addMinutes, newId } from '@tandian/kernel';
import { refusedWith } from '@tandian/platform/testing';
import {
  aStanding,
  aSubmittedTask,
  aVisitedTask,
  influencer,
  merchant,
  now,
  reviewer,
  rules,
} from '../../testing/tasks';

const typesOf = (task) => task.takeEvents().map(({ type }) => type);
const evidence = { text: '见图', imageIds: [] };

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

describe('credit', () => {
  const abandonedAfter = (minutes) => {
    const standing = aStanding();
    standing.penaliseEnd(
      { taskId: newId(), status: 'abandoned', claimedAt: now },
      rules.credit,
      addMinutes(now, minutes),
    );
    return standing.state.credit;
  };

  it('is not lost by abandoning in the first hour', () => {
    expect([abandonedAfter(60), abandonedAfter(61)]).toEqual([100, 95]);
  });

  it('stays between 0 and 100, and lists what it really moved by', () => {
    const [high, low] = [aStanding({ credit: 99 }), aStanding({ credit: 10 })];
    high.rewardCompletion(newId(), rules.credit, now);
    low.penaliseTakedown(newId(), rules.credit, now);
    expect([...high.takeEvents(), ...low.takeEvents()]).toMatchObject([
      { points: 1, creditAfter: 100 },
      { points: -10, creditAfter: 0 },
    ]);
  });

  it('recovers by one for each full week, and no further than the maximum', () => {
    const standing = aStanding({ credit: 97, recoversAt: addDays(now, 7) });
    standing.recover(rules.credit, addDays(now, 20));
    expect(standing.state).toMatchObject({ credit: 99, recoversAt: addDays(now, 21) });
    standing.recover(rules.credit, addDays(now, 200));
    expect(standing.state).toMatchObject({ credit: 100, recoversAt: null });
  });
});
