import { addDays } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import {
  aCompletedTask,
  aStanding,
  evidence,
  influencer,
  merchant,
  now,
  reviewer,
} from '../../testing/tasks';
import { isOfInfluencer } from '../standing/counted-rating';
import { averageOf, Rating } from './rating';
import { Results } from './results';
import { taskActions } from './task-life-cycle';

const stars = (count, comment = null) => Rating.of({ stars: count, comment });
const results = (views, likes = 0) => Results.of({ views, likes, comments: 0, shares: 0 });

describe('a rating', () => {
  it('is one to five whole stars, with a comment of up to 1,000 characters', () => {
    const given = [[1], [5, '好'.repeat(1000)], [0], [6], [4.5], [5, '好'.repeat(1001)]];
    expect(given.map((it) => refusedWith(() => stars(...it)) ?? 'ok')).toEqual([
      'ok',
      'ok',
      ...Array(4).fill('invalid_input'),
    ]);
  });

  it('is given once by each side, of the other', () => {
    const task = aCompletedTask();
    task.rate(merchant, stars(4), now);
    task.rate(influencer, stars(2), now);
    expect(task.events).toMatchObject([
      { of: 'influencer', stars: 4 },
      { of: 'merchant', stars: 2 },
    ]);
    expect(refusedWith(() => task.rate(merchant, stars(5), now))).toBe('action_unavailable');
  });

  it("counts for the influencer only if it is the merchant's", () => {
    expect(['merchant', 'influencer'].map((by) => isOfInfluencer({ by }))).toEqual([true, false]);
  });

  it("counts once for each merchant, as that merchant's newest, in whatever order they come", () => {
    const [older, newer] = [
      { taskId: 'a', stars: 5 },
      { taskId: 'b', stars: 2 },
    ];
    for (const [first, second] of [
      [older, newer],
      [newer, older],
    ]) {
      const standing = aStanding();
      standing.receiveRating(first, undefined);
      standing.receiveRating(second, first);
      expect(standing.state).toMatchObject({ ratings: 1, ratingTotal: 2 });
      standing.receiveRating({ taskId: 'c', stars: 4 }, undefined);
      expect(standing.state).toMatchObject({ ratings: 2, ratingTotal: 6 });
    }
  });

  it('averages to one decimal, and to nothing before the first', () => {
    expect([averageOf(13, 3), averageOf(0, 0)]).toEqual([4.3, null]);
  });
});

describe('results', () => {
  it('are whole numbers from 0 to two billion', () => {
    expect([0, 2e9, -1, 2e9 + 1, 0.5].map((it) => refusedWith(() => results(it)) ?? 'ok')).toEqual([
      'ok',
      'ok',
      ...Array(3).fill('invalid_input'),
    ]);
  });

  it('are told as the change from the report before, so that totals add up in any order', () => {
    const task = aCompletedTask();
    task.reportResults(influencer, results(9000, 50), now);
    task.reportResults(influencer, results(5500, 70), now);
    expect(task.events).toMatchObject([
      { views: 9000, likes: 50 },
      { views: -3500, likes: 20 },
    ]);
  });
});

describe('a take-down', () => {
  const report = (task, at = now) => refusedWith(() => task.reportTakedown(merchant, evidence, at));

  it('cannot be reported once the content may come down', () => {
    const [task, late] = [aCompletedTask(), addDays(now, 30)];
    expect([taskActions(task.state, merchant, late), report(task, late)]).toEqual([
      ['rate'],
      'action_unavailable',
    ]);
  });

  it('can be reported again after a dismissal, but not while one waits or after one is confirmed', () => {
    const task = aCompletedTask();
    expect([report(task), report(task)]).toEqual([undefined, 'action_unavailable']);
    task.judgeTakedown(reviewer, false, null, now);
    expect(report(task)).toBeUndefined();
    task.judgeTakedown(reviewer, true, null, now);
    expect(report(task)).toBe('action_unavailable');
  });

  it('is judged only when a report waits', () => {
    expect(refusedWith(() => aCompletedTask().judgeTakedown(reviewer, true, null, now))).toBe(
      'action_unavailable',
    );
  });
});
