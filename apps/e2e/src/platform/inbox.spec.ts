import { publishedEvent } from '@tandian/contracts';
import { Backlog, batched, Inbox, startRelay, subscribe, toEventRecord } from '@tandian/events';
import { until, usePlatform } from '@tandian/host/testing';
import { newId } from '@tandian/kernel';
import { z } from 'zod';

const platform = usePlatform();
const counted = publishedEvent('thing.counted', { name: z.string() });

const publish = (name) =>
  platform.database.transaction(() =>
    platform.outbox.append([toEventRecord(counted, newId(), { name })]),
  );
const effects = async () =>
  (await platform.database.query`SELECT name FROM public.effect ORDER BY name`).map(
    ({ name }) => name,
  );

let isPoisonous = true;
let inbox, backlog;
const failures = [];

beforeAll(async () => {
  await platform.database.execute`CREATE TABLE public.effect (name text)`;
  const count = subscribe('test.count', counted, async ({ name }) => {
    await platform.database.execute`INSERT INTO public.effect VALUES (${name})`;
    if (name === 'poison' && isPoisonous) {
      failures.push(Date.now());
      throw new Error('cannot digest this');
    }
  });
  inbox = new Inbox([count], platform, {
    redriveAfterMs: 5000,
    firstRetryAfterMs: 50,
    maxAttempts: 3,
  });
  backlog = new Backlog(platform.database, platform.metrics);
});

beforeEach(() => platform.database.execute`TRUNCATE public.effect`);

it('is empty only while no event waits, in the outbox or for its subscriber', async () => {
  const answers = [await inbox.isEmpty()];
  for (const step of [() => publish('passing'), () => inbox.route(), () => inbox.drain()]) {
    await step();
    answers.push(await inbox.isEmpty());
  }
  expect(answers).toEqual([true, false, false, true]);
});

describe('events that are handled side by side', () => {
  const grouped = publishedEvent('thing.grouped', { name: z.string() });
  const transactions = new Set();
  const subscription = subscribe('crowd.count', grouped, async ({ name }) => {
    const [{ id }] = await platform.database.query`
      INSERT INTO public.effect VALUES (${name}) RETURNING pg_current_xact_id()::text AS id`;
    transactions.add(id);
    if (name === 'poison') throw new Error('cannot digest this');
  });

  async function deliver(names) {
    const crowd = new Inbox([batched(subscription)], platform);
    await platform.database.transaction(() =>
      platform.outbox.append(names.map((name) => toEventRecord(grouped, newId(), { name }))),
    );
    await crowd.route();
    const [delivery, ...others] = await crowd.takeDue(['events-crowd']);
    expect(others).toEqual([]);
    await Promise.all([crowd.deliver(delivery), crowd.deliver(delivery)]);
  }

  afterAll(() => platform.database.execute`DELETE FROM platform.inbox`);

  it('share one transaction, and take effect once', async () => {
    await deliver(['a', 'b', 'c']);
    expect(await effects()).toEqual(['a', 'b', 'c']);
    expect(transactions.size).toBe(1);
  });

  it('leave only the one at fault to wait for a retry', async () => {
    await deliver(['a', 'poison', 'z']);
    expect(await effects()).toEqual(['a', 'z']);
    expect(await backlog.measure()).toEqual({ pending: 1, dead: 0 });
  });
});

describe('an event', () => {
  it('exists only if the transaction that recorded it commits', async () => {
    const doomed = platform.database.transaction(async () => {
      await publish('never');
      throw new Error('rolled back');
    });
    await expect(doomed).rejects.toThrow('rolled back');
    expect(await backlog.measure()).toEqual({ pending: 0, dead: 0 });
    await expect(
      platform.outbox.append([toEventRecord(counted, newId(), { name: 'loose' })]),
    ).rejects.toThrow('must commit with their cause');
  });

  it('takes effect once, however often and however closely it is delivered', async () => {
    await publish('once');
    await inbox.route();
    const [delivery] = await inbox.takeDue(['events-test']);
    await Promise.all(Array.from({ length: 8 }, () => inbox.deliver(delivery)));
    await inbox.deliver(delivery);
    expect(await effects()).toEqual(['once']);
  });

  it('that keeps failing is retried ever later, blocks no other, rests as a dead letter, and can be replayed', async () => {
    const relay = startRelay(inbox, await platform.queues(), platform.logger);
    try {
      for (const name of ['before', 'poison', 'trailing']) await publish(name);
      await until(async () => JSON.stringify(await backlog.measure()) === '{"pending":1,"dead":1}');

      expect(await effects()).toEqual(['before', 'trailing']);
      expect(failures).toHaveLength(3);
      expect(failures[2] - failures[1]).toBeGreaterThanOrEqual(100);
      const { data } = await backlog.listDeadLetters({ limit: 10 });
      expect(data).toMatchObject([
        {
          type: 'thing.counted',
          failures: [
            { subscriber: 'test.count', attempts: 3, lastError: 'Error: cannot digest this' },
          ],
        },
      ]);

      isPoisonous = false;
      await backlog.replay(data[0].id);
      await until(async () => (await backlog.measure()).pending === 0);
      expect(await effects()).toEqual(['before', 'poison', 'trailing']);
      await expect(backlog.replay(data[0].id)).rejects.toMatchObject({ code: 'not_found' });
    } finally {
      await relay.stop();
    }
  });
});
