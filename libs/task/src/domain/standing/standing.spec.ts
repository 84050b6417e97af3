import { addDays, addHours, addMinutes, newId } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import fc from 'fast-check';
import { aStanding, now, rules } from '../../testing/tasks';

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

const end = (status, more) => ({ taskId: newId(), status, claimedAt: now, ...more });
const creditAfter = (taskEnd) => {
  const standing = aStanding();
  standing.penaliseEnd(taskEnd, rules.credit, addMinutes(now, 5));
  return standing.state.credit;
};
const historyOf = (standing) => standing.events.filter(({ type }) => type === 'CreditChanged');

describe('a task that falls through', () => {
  it.each([
    ['expired', 15],
    ['failed', 10],
    ['cancelled', 0],
    ['declined', 0],
  ])('as %s costs %i', (status, points) => {
    expect(creditAfter(end(status))).toBe(100 - points);
  });

  it('costs nothing while it is only an application', () => {
    expect(creditAfter(end('expired', { claimedAt: null }))).toBe(100);
  });

  it('costs as much as expiring when it is abandoned after check-in, however soon', () => {
    expect(creditAfter(end('abandoned', { visited: true }))).toBe(creditAfter(end('expired')));
    expect(creditAfter(end('expired'))).toBe(85);
  });

  it('costs nothing when it is excused', () => {
    expect(creditAfter(end('expired', { excused: true }))).toBe(100);
  });

  it('has its penalty undone by a late excuse, as if it had never been', () => {
    const [standing, expired] = [aStanding(), end('expired')];
    standing.penaliseEnd(expired, rules.credit, now);
    standing.rewardCompletion(newId(), rules.credit, addHours(now, 1));
    standing.penaliseEnd(end('failed'), rules.credit, addHours(now, 2));
    standing.excuse(expired.taskId, historyOf(standing), rules.credit, addHours(now, 3));
    expect(standing.state.credit).toBe(90);

    const [penalty] = historyOf(standing);
    expect(
      refusedWith(() => standing.reverse(penalty, historyOf(standing), '误扣', rules.credit, now)),
    ).toBe('not_reversible');
  });

  it('is not given back twice when staff have reversed the penalty already', () => {
    const [standing, expired] = [aStanding({ credit: 50 }), end('expired')];
    standing.penaliseEnd(expired, rules.credit, now);
    standing.reverse(
      historyOf(standing)[0],
      historyOf(standing),
      '误扣',
      rules.credit,
      addHours(now, 1),
    );
    standing.excuse(expired.taskId, historyOf(standing), rules.credit, addHours(now, 2));
    expect(standing.state.credit).toBe(50);
  });
});

describe('someone who comes back', () => {
  it.each([
    [100, 55, 55],
    [40, 55, 40],
  ])('with a credit of %i, and %i before, has %i', (own, former, expected) => {
    const standing = aStanding({ credit: own });
    standing.inherit({ id: newId(), credit: former }, rules.credit, now);
    expect(standing.state.credit).toBe(expected);
  });
});

it('comes to one credit in whichever order the news of its tasks is heard', () => {
  const news = fc
    .array(
      fc.record({
        what: fc.constantFrom('completed', 'completed', 'expired', 'failed', 'excused'),
        hour: fc.nat(600),
      }),
      { minLength: 2, maxLength: 12 },
    )
    .map((list) =>
      list.flatMap(({ what, hour }) => {
        const [taskId, at] = [newId(), addHours(now, hour)];
        return what === 'excused'
          ? [
              { what: 'expired', taskId, at },
              { what, taskId, at },
            ]
          : [{ what, taskId, at }];
      }),
    );
  const later = addHours(now, 601);
  function scoreAfter(heard) {
    const standing = aStanding();
    for (const { what, taskId, at } of heard) {
      if (what === 'completed') standing.rewardCompletion(taskId, rules.credit, at);
      else if (what === 'excused')
        standing.excuse(taskId, historyOf(standing), rules.credit, later);
      else standing.penaliseEnd(end(what, { taskId }), rules.credit, at);
    }
    if (standing.events.some(({ type }) => type === 'ChangedOutOfOrder'))
      standing.recount(historyOf(standing), rules.credit, later);
    standing.recover(rules.credit, later);
    return [standing.state.credit, standing.state.recoversAt];
  }

  const twoOrders = news.chain((list) =>
    fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })),
  );
  fc.assert(
    fc.property(twoOrders, ([one, other]) => {
      expect(scoreAfter(other)).toEqual(scoreAfter(one));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
