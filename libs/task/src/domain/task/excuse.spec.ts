import { addDays, addHours } from '@tandian/kernel';
import {
  aClaimedTask,
  aCompletedTask,
  anApplication,
  aVisitedTask,
  influencer,
  now,
  typesOf,
} from '../../testing/tasks';

const excuse = (cause, since = now) => ({ cause, since });
const isFreeToAbandon = (task) => {
  task.abandon(influencer, addHours(now, 5));
  return task.takeEvents().find(({ type }) => type === 'Ended').excused;
};

describe('giving up', () => {
  it.each([
    ['store_closed', true],
    ['store_suspended', true],
    ['order_stopped', true],
    ['merchant_suspended', true],
    ['store_moved', false],
    ['store_transferred', false],
  ])('is free after %s, and for someone who has already visited: %s', (cause, afterVisit) => {
    const tasks = [aClaimedTask(), aVisitedTask()];
    for (const task of tasks) task.excuse(excuse(cause));
    expect(tasks.map(isFreeToAbandon)).toEqual([true, afterVisit]);
  });

  it('is no longer free for someone who has found the new address', () => {
    const task = aClaimedTask();
    task.excuse(excuse('store_moved'));
    task.checkInByCode([task.state.storeId], now);
    expect(isFreeToAbandon(task)).toBe(false);
  });

  it('stays free after the visit if the store that moved has closed as well', () => {
    const task = aClaimedTask();
    for (const cause of ['store_moved', 'store_closed', 'store_moved']) task.excuse(excuse(cause));
    task.checkInByCode([task.state.storeId], now);
    expect(isFreeToAbandon(task)).toBe(true);
  });
});

describe('an excuse', () => {
  it('is news once, and none to an applicant or to someone who has been paid', () => {
    const tasks = [aClaimedTask(), anApplication(), aCompletedTask()];
    for (const task of [...tasks, ...tasks]) task.excuse(excuse('store_closed'));
    expect(tasks.map(typesOf)).toEqual([['Excused'], [], []]);
  });

  it.each([
    [6, true],
    [8, false],
  ])(
    'from day %i covers a deadline on day 7, whether or not the job has run: %s',
    (day, isCovered) => {
      const [swept, waiting] = [aClaimedTask(), aClaimedTask()];
      swept.passTime(addDays(now, 9));
      for (const task of [swept, waiting]) task.excuse(excuse('store_closed', addDays(now, day)));
      waiting.passTime(addDays(now, 9));
      expect([swept, waiting].map(({ state }) => state.excuse !== null)).toEqual([
        isCovered,
        isCovered,
      ]);
    },
  );
});
