import { publishedEvent } from '@tandian/contracts';
import { isDatabaseUnavailable, settleAll } from '@tandian/database';
import { toEventRecord } from '@tandian/events';
import { usePlatform } from '@tandian/host/testing';
import { Aggregate, newId, refusal } from '@tandian/kernel';
import { BatchedSqlRepository, SqlRepository } from '@tandian/repositories';
import { asOperation } from '@tandian/runtime';
import { setTimeout } from 'node:timers/promises';
import { z } from 'zod';

const platform = usePlatform();
const TooHigh = refusal('too_high', 'conflict', () => ({ en: 'Too high.', zh: '太高。' }));
const Unlucky = refusal('unlucky', 'conflict', () => ({ en: 'Taken.', zh: '已占用。' }));
const raised = publishedEvent('counter.raised', { to: z.int() });

class Counter extends Aggregate {
  /** Refuses only after it has changed, as no real aggregate should. */
  raise(by) {
    this.change({ credit: this.state.credit + by });
    this.record({ to: this.state.credit });
    if (by > 1000) throw TooHigh();
  }
}

const mapping = {
  table: 'task.standing',
  subject: { en: 'counter', zh: '计数器' },
  toRow: (state) => state,
  restore: (row) => new Counter(row),
  takeEvents: (it) => it.takeEvents().map((event) => toEventRecord(raised, it.state.id, event)),
  conflicts: { unlucky: Unlucky },
};

let counters;
beforeAll(async () => {
  await platform.database
    .execute`CREATE UNIQUE INDEX unlucky ON task.standing (credit) WHERE credit = 13`;
  counters = new BatchedSqlRepository(platform, mapping);
});

async function newCounter() {
  const zeros = { credit: 0, runningTasks: 0, completedTasks: 0, ratings: 0, ratingTotal: 0 };
  const counter = new Counter({ id: newId(), ...zeros, inheritedFrom: [], closed: false });
  await counters.add(counter);
  return counter.state.id;
}

const raise = (id, by) =>
  asOperation({ requestId: `by ${by}` }, () => counters.update(id, (it) => it.raise(by))).then(
    ({ state }) => state.credit,
    (error) => error.code,
  );
const creditOf = async (id) => (await counters.get(id)).state.credit;

describe('updates that arrive together', () => {
  it('commit together, each with its own answer and its own events', async () => {
    const id = await newCounter();
    const answers = await Promise.all([
      raise(id, 1),
      raise(id, 5000),
      raise(id, 2),
      raise(newId(), 3),
    ]);
    expect(answers).toEqual([1, 'too_high', 3, 'not_found']);
    expect(await creditOf(id)).toBe(3);
    const events = await platform.database.query`
      SELECT payload, correlation_id AS cause, xmin::text FROM platform.event WHERE subject_id = ${id} ORDER BY id`;
    expect(events).toEqual([
      { payload: { to: 1 }, cause: 'by 1', xmin: events[0].xmin },
      { payload: { to: 3 }, cause: 'by 2', xmin: events[0].xmin },
    ]);
  });

  it('lay a conflict on the one who caused it', async () => {
    const [first, second, third] = [await newCounter(), await newCounter(), await newCounter()];
    await raise(first, 13);
    expect(await Promise.all([raise(second, 13), raise(third, 7)])).toEqual(['unlucky', 7]);
    expect([await creditOf(second), await creditOf(third)]).toEqual([0, 7]);
  });

  it('do not wait for a row that only one of them needs', async () => {
    const [busy, free] = [await newCounter(), await newCounter()];
    let locked, release;
    const isLocked = new Promise((resolve) => (locked = resolve));
    const holding = platform.database.transaction(async () => {
      await raise(busy, 1);
      locked();
      await new Promise((resolve) => (release = resolve));
    });
    await isLocked;
    const waiting = raise(busy, 2);
    expect(await raise(free, 4)).toBe(4);
    release();
    await holding;
    expect(await waiting).toBe(3);
  });
});

describe('the plain repository', () => {
  let plain;
  beforeAll(() => (plain = new SqlRepository(platform, mapping)));

  it('lets each of several updates see the one before it, and writes nothing of one that refuses', async () => {
    const id = await newCounter();
    const outcomes = await Promise.allSettled(
      [1, 5000, 2, 4].map((by) => plain.update(id, (it) => it.raise(by))),
    );
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
      undefined,
      'too_high',
      undefined,
      undefined,
    ]);
    expect(await creditOf(id)).toBe(7);
    expect(await platform.database.client.event.count({ where: { subjectId: id } })).toBe(3);
  });

  it('fails, rather than lose a change, when two steps of one transaction update a row at once', async () => {
    const id = await newCounter();
    const both = platform.database.transaction(() =>
      settleAll([1, 2].map((by) => plain.update(id, (it) => it.raise(by)))),
    );
    await expect(both).rejects.toThrow('at once');
    expect(await creditOf(id)).toBe(0);
  });
});

describe('a statement that comes too late for its transaction', () => {
  const raiseBySql = (id) =>
    platform.database.execute`UPDATE task.standing SET credit = credit + 1 WHERE id = ${id}`;

  it('is refused once the time is up', async () => {
    const id = await newCounter();
    const slow = platform.database.transaction(async () => {
      await setTimeout(1200);
      await raiseBySql(id);
    }, 50);
    expect(isDatabaseUnavailable(await slow.catch((error) => error))).toBe(true);
    expect(await creditOf(id)).toBe(0);
  });

  it('is refused after a rollback', async () => {
    const id = await newCounter();
    let straggler;
    const failing = platform.database.transaction(async () => {
      straggler = setTimeout(20)
        .then(() => raiseBySql(id))
        .catch((error) => error);
      throw new Error('rolled back');
    });
    await expect(failing).rejects.toThrow('rolled back');
    expect((await straggler).message).toMatch('has ended');
    expect(await creditOf(id)).toBe(0);
  });
});
