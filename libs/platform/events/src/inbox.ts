import {
  type BusinessClock,
  type DatabaseOf,
  isOutage,
  isTimeout,
  listOf,
  type LocalSettings,
  MAX_GROUP_SIZE,
  PLAN_EACH_TIME,
  Prisma,
  setLocally,
  settleAll,
} from '@tandian/database';
import { timeOfId } from '@tandian/kernel';
import { asOperation, type Logger, type Metrics } from '@tandian/runtime';
import { Postponed } from './postponed';
import { eventColumns, queueOf, type StoredEvent, type Subscription } from './subscription';

/** Events for one subscriber to handle in one transaction. */
export interface Delivery {
  readonly queue: string;
  readonly subscriber: string;
  readonly eventIds: readonly string[];
}

export interface DeliveryPolicy {
  /** How long a queue may hold a delivery before it is taken for lost and driven again. */
  readonly redriveAfterMs: number;
  /** Doubles with each failure. */
  readonly firstRetryAfterMs: number;
  readonly maxAttempts: number;
}

const defaultPolicy: DeliveryPolicy = {
  redriveAfterMs: 5000,
  firstRetryAfterMs: 500,
  maxAttempts: 10,
};

const ROUTED_AT_ONCE = 1000;

/** Takes every event that has failed before, one by one, so that none of them holds up a new one. */
const RETRY_QUEUE = 'events-retries';

/** How long a delivery may wait. Only a retry has all the time that the session allows. */
const limits = {
  firstAttempt: { lockTimeoutMs: 1000, statementTimeoutMs: 5000, preferIndexes: true },
  /** The events of a failed batch follow one another, and the batch has already waited for them. */
  afterFailedBatch: { lockTimeoutMs: 20, statementTimeoutMs: 1000, preferIndexes: true },
  retry: { preferIndexes: true },
} satisfies Record<string, LocalSettings>;

/** The outbox and the inbox go from empty to large in seconds, so no plan for them is kept. */
const planEachTime = Prisma.raw(PLAN_EACH_TIME);

const oneByOne = ({ queue, subscriber, eventIds }: Delivery): Delivery[] =>
  eventIds.map((id) => ({ queue, subscriber, eventIds: [id] }));

/** What an event leads to carries the id of the request that led to the event. */
const underRequestOf = <Result>(event: StoredEvent | undefined, work: () => Result): Result =>
  event ? asOperation({ requestId: event.correlationId }, work) : work();

/**
 * PostgreSQL's record of who has still to handle which event. A queue only carries the news that a
 * delivery is due, so a queue that loses or repeats a job loses or repeats nothing.
 */
export class Inbox {
  readonly queues: readonly string[];
  readonly #oneAtATime: ReadonlySet<string>;

  constructor(
    private readonly subscriptions: readonly Subscription[],
    private readonly platform: {
      database: DatabaseOf;
      clock: BusinessClock;
      logger: Logger;
      metrics: Metrics;
    },
    private readonly policy: DeliveryPolicy = defaultPolicy,
  ) {
    this.queues = [...new Set(subscriptions.map(queueOf)), RETRY_QUEUE];
    this.#oneAtATime = new Set(subscriptions.flatMap((it) => (it.batched ? [] : it.name)));
  }

  /**
   * Whether no event waits to be routed or handled. Asking costs a fraction of routing and taking
   * nothing. Each `ORDER BY` keeps its search on an index, whatever the statistics say.
   */
  async isEmpty(): Promise<boolean> {
    const [{ isEmpty }] = await this.platform.database.query<[{ isEmpty: boolean }]>`
      ${planEachTime} SELECT
        (SELECT event_id FROM platform.outbox ORDER BY event_id LIMIT 1) IS NULL AND
        (SELECT queue FROM platform.inbox WHERE status = 'pending' ORDER BY queue LIMIT 1) IS NULL
        AS "isEmpty"`;
    return isEmpty;
  }

  /**
   * Empties some of the outbox into one pending delivery per subscriber, and answers with how many
   * events that was. It keeps no position, so an event that commits late cannot be passed over.
   * The lock makes relays take turns, so the feed's numbers become visible in their own order.
   */
  async route(): Promise<number> {
    const [taken] = await this.platform.database.query<{ count: number }[]>`
      ${planEachTime} WITH taken AS (
        DELETE FROM platform.outbox WHERE event_id = ANY(ARRAY(
          SELECT event_id FROM platform.outbox
          WHERE (SELECT pg_advisory_xact_lock(hashtext('tandian.relay'))) IS NOT NULL
          ORDER BY event_id LIMIT ${ROUTED_AT_ONCE} FOR UPDATE SKIP LOCKED
        ))
        RETURNING event_id, type
      ), numbered AS (
        INSERT INTO platform.feed (event_id)
        SELECT id FROM taken JOIN platform.event ON id = event_id WHERE published ORDER BY id
      ), routed AS (
        INSERT INTO platform.inbox (event_id, subscriber, queue)
        SELECT event_id, subscriber, queue FROM taken JOIN unnest(
          ${this.subscriptions.map(({ eventType }) => eventType)}::text[],
          ${this.subscriptions.map(({ name }) => name)}::text[],
          ${this.subscriptions.map(queueOf)}::text[]
        ) AS subscription (type, subscriber, queue) USING (type)
        ON CONFLICT DO NOTHING
      )
      SELECT count(*)::int AS count FROM taken`;
    return taken?.count ?? 0;
  }

  /**
   * Takes a group's worth of due events for each of these queues. Any that is still pending after a while
   * falls due again.
   */
  async takeDue(queues: readonly string[]): Promise<Delivery[]> {
    const due = await this.platform.database.query<Delivery[]>`
      ${planEachTime} WITH due AS (
        UPDATE platform.inbox
        SET due_at = clock_timestamp() + ${this.policy.redriveAfterMs} * interval '1 millisecond'
        WHERE ctid = ANY(ARRAY(
          SELECT oldest.ctid FROM unnest(${listOf(queues, 'text')}) AS name, LATERAL (
            SELECT ctid FROM platform.inbox
            WHERE status = 'pending' AND queue = name AND due_at <= statement_timestamp()
            ORDER BY due_at LIMIT ${Prisma.raw(String(MAX_GROUP_SIZE))} FOR UPDATE SKIP LOCKED
          ) AS oldest
        ))
        RETURNING event_id, subscriber, queue
      )
      SELECT queue, subscriber, array_agg(event_id::text ORDER BY event_id) AS "eventIds"
      FROM due GROUP BY queue, subscriber ORDER BY "eventIds"`;
    return due.flatMap((it) =>
      it.queue === RETRY_QUEUE || this.#oneAtATime.has(it.subscriber) ? oneByOne(it) : it,
    );
  }

  /** Handles what has not been handled. A failure is recorded for a retry, not thrown. */
  deliver(delivery: Delivery): Promise<void> {
    return this.#attempt(
      delivery,
      delivery.queue === RETRY_QUEUE ? limits.retry : limits.firstAttempt,
    );
  }

  /** Handles all that is due, and all that follows from it, here and without a queue. */
  async drain(): Promise<void> {
    for (let busy = true; busy && !(await this.isEmpty());) {
      busy = (await this.route()) > 0;
      for (const delivery of await this.takeDue(this.queues)) {
        await this.deliver(delivery);
        busy = true;
      }
    }
  }

  async #attempt(delivery: Delivery, settings: LocalSettings): Promise<void> {
    const { database, clock } = this.platform;
    // A caller's own transaction keeps its own settings, and after a failure is beyond saving.
    const isOwnTransaction = !database.inTransaction;
    let events: StoredEvent[] = [];
    try {
      await clock.catchUp();
      await database.transaction(async () => {
        if (isOwnTransaction) await setLocally(database, settings);
        events = await this.#markHandled(delivery);
        await settleAll(
          events.map((event) => underRequestOf(event, () => this.#handle(delivery, event))),
        );
      });
    } catch (error) {
      // An outage is not the event's fault, but a timeout may well be.
      if (isOutage(error) || !isOwnTransaction) throw error;
      if (error instanceof Postponed) return;
      if (delivery.eventIds.length === 1)
        return underRequestOf(events[0], () => this.#recordFailure(delivery, error));
      // Only the event at fault is to wait for a retry.
      for (const single of oneByOne(delivery)) await this.#attempt(single, limits.afterFailedBatch);
      return;
    }
    for (const event of events) this.#report(delivery, event);
  }

  /** A duplicate finds the record locked or handled, and has nothing to do. */
  #markHandled({ subscriber, eventIds }: Delivery): Promise<StoredEvent[]> {
    return this.platform.database.query`
      WITH locked AS MATERIALIZED (
        SELECT event_id, status FROM platform.inbox
        WHERE event_id = ANY(${listOf(eventIds)}) AND subscriber = ${subscriber}
        FOR UPDATE SKIP LOCKED
      ), handled AS (
        UPDATE platform.inbox SET status = 'handled', handled_at = clock_timestamp()
        WHERE subscriber = ${subscriber}
          AND event_id = ANY(ARRAY(SELECT event_id FROM locked WHERE status = 'pending'))
        RETURNING event_id
      )
      SELECT ${eventColumns} FROM platform.event
      WHERE id = ANY(ARRAY(SELECT event_id FROM handled)) ORDER BY id`;
  }

  async #handle({ subscriber }: Delivery, event: StoredEvent): Promise<void> {
    const subscription = this.subscriptions.find(
      ({ name, eventType }) => name === subscriber && eventType === event.type,
    );
    if (!subscription) throw new Error(`${subscriber} does not take ${event.type}.`);
    await subscription.handle(event.payload, event);
  }

  #report({ subscriber }: Delivery, { id, type, correlationId }: StoredEvent): void {
    const { logger, metrics } = this.platform;
    metrics.eventLagSeconds.observe({ subscriber }, (Date.now() - timeOfId(id).getTime()) / 1000);
    logger.info({ requestId: correlationId, subscriber, eventId: id, type }, 'event handled');
  }

  async #recordFailure({ subscriber, eventIds: [eventId] }: Delivery, err: unknown): Promise<void> {
    const { firstRetryAfterMs, maxAttempts } = this.policy;
    const [outcome] = await this.platform.database.query<{ status: string; attempts: number }[]>`
      UPDATE platform.inbox SET
        attempts = attempts + 1,
        queue = ${RETRY_QUEUE},
        last_error = ${String(err).replaceAll('\0', '').slice(0, 2000)},
        status = CASE WHEN attempts + 1 >= ${maxAttempts} THEN 'dead' ELSE 'pending' END,
        due_at = clock_timestamp() + ${firstRetryAfterMs} * 2 ^ attempts * interval '1 millisecond'
      WHERE event_id = ${eventId}::uuid AND subscriber = ${subscriber} AND status = 'pending'
      RETURNING status, attempts`;
    // Meeting a lock is ordinary, for as long as there are attempts left.
    const level = isTimeout(err) && outcome?.status !== 'dead' ? 'warn' : 'error';
    this.platform.logger[level]({ err, subscriber, eventId, ...outcome }, 'event handler failed');
  }
}
