import { publishedEvent } from '@tandian/contracts';
import { Backlog, batched, Inbox, subscribe, toEventRecord } from '@tandian/events';
import { usePlatform } from '@tandian/host/testing';
import { newId } from '@tandian/kernel';
import { z } from 'zod';
import { holdLock } from '../support/locks';

const platform = usePlatform();
const happened = publishedEvent('thing.happened', { name: z.string() });
const policy = { redriveAfterMs: 0, firstRetryAfterMs: 0, maxAttempts: 3 };

let backlog;
beforeAll(async () => {
  await platform.database.execute`CREATE TABLE public.effect (name text PRIMARY KEY)`;
  backlog = new Backlog(platform.database, platform.metrics);
});
beforeEach(() => platform.database.execute`TRUNCATE public.effect, platform.inbox`);

const effects = async () =>
  (await platform.database.query`SELECT name FROM public.effect ORDER BY name`).map(
    ({ name }) => name,
  );

/** An inbox with one batch of three events, of which the middle one first runs `slowStep`. */
async function inboxWithSlowEvent(slowStep) {
  const { database, outbox } = platform;
  const subscription = subscribe('test.note', happened, async ({ name }) => {
    if (name === 'slow') await slowStep(database);
    await database.execute`INSERT INTO public.effect VALUES (${name})`;
  });
  const inbox = new Inbox([batched(subscription)], platform, policy);
  await database.transaction(() =>
    outbox.append(['a', 'slow', 'z'].map((name) => toEventRecord(happened, newId(), { name }))),
  );
  await inbox.route();
  return inbox;
}

/** As a queue does, this goes on after a job that fails. */
async function deliverWhatIsDue(inbox, queues = inbox.queues) {
  for (const delivery of await inbox.takeDue(queues))
    await inbox.deliver(delivery).catch(() => undefined);
}

const takeLock = () =>
  holdLock(
    { environment: { DATABASE_URL: platform.settings.databaseUrl } },
    'SELECT pg_advisory_xact_lock(1)',
  );

describe('an event that runs out of time', () => {
  it.each([
    [
      'in a statement',
      async (database) => {
        await database.execute`SET LOCAL statement_timeout = 200`;
        await database.execute`SELECT pg_sleep(60)`;
      },
    ],
    [
      'at a lock',
      async (database) => {
        await database.execute`SET LOCAL lock_timeout = 20`;
        await database.execute`SELECT pg_advisory_xact_lock(1)`;
      },
    ],
  ])('%s becomes a dead letter, and the rest of its batch is handled', async (_where, step) => {
    const release = await takeLock();
    try {
      const inbox = await inboxWithSlowEvent(step);
      for (let round = 0; round < policy.maxAttempts; round += 1) await deliverWhatIsDue(inbox);
    } finally {
      await release();
    }
    expect(await effects()).toEqual(['a', 'z']);
    expect((await backlog.listDeadLetters({ limit: 10 })).data).toMatchObject([
      { failures: [{ attempts: 3, lastError: expect.stringContaining('timeout') }] },
    ]);
  });
});

describe('an event that needs a lock', () => {
  it('leaves its context’s queue to the others, and is handled once the lock is free', async () => {
    const inbox = await inboxWithSlowEvent(
      (database) => database.execute`SELECT pg_advisory_xact_lock(1)`,
    );
    const release = await takeLock();
    try {
      await deliverWhatIsDue(inbox, ['events-test']);
      expect(await effects()).toEqual(['a', 'z']);
      expect(await inbox.takeDue(['events-test'])).toEqual([]);
    } finally {
      await release();
    }
    await deliverWhatIsDue(inbox);
    expect(await effects()).toEqual(['a', 'slow', 'z']);
  });
});
