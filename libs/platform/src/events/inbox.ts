import { timeOfId } from '@tandian/kernel';
import type { Database } from '../database/database';
import { isDatabaseUnavailable } from '../database/database-errors';
import { asOperation } from '../operation';
import type { Platform } from '../platform';
import { eventColumns, queueOf, type StoredEvent, type Subscription } from './subscription';

export interface Delivery {
  readonly subscriber: string;
  readonly eventId: string;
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

const ROUTED_AT_ONCE = 500;

/**
 * PostgreSQL's record of who has still to handle which event. A queue only carries the news that a
 * delivery is due, so a queue that loses or repeats a job loses or repeats nothing.
 */
export class Inbox {
  readonly queues: readonly string[];

  constructor(
    private readonly subscriptions: readonly Subscription[],
    private readonly platform: Pick<Platform, 'database' | 'clock' | 'logger' | 'metrics'>,
    private readonly policy: DeliveryPolicy = defaultPolicy,
  ) {
    this.queues = [...new Set(subscriptions.map(queueOf))];
  }

  /**
   * Empties some of the outbox into one pending delivery per subscriber, and answers with how many
   * events that was. It keeps no position, so an event that commits late cannot be passed over.
   * The lock makes relays take turns, so the feed's numbers become visible in their own order.
   */
  async route(): Promise<number> {
    const [taken] = await this.#client.$queryRaw<{ count: number }[]>`
      WITH taken AS (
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

  async queuesWithWorkDue(): Promise<string[]> {
    const rows = await this.#client.$queryRaw<{ name: string }[]>`
      SELECT name FROM unnest(${this.queues}::text[]) AS name
      WHERE (
        SELECT min(due_at) FROM platform.inbox WHERE status = 'pending' AND queue = name
      ) <= clock_timestamp()`;
    return rows.map(({ name }) => name);
  }

  /** Takes due deliveries for a queue. Any that is still pending after a while falls due again. */
  takeDue(queue: string, limit: number): Promise<Delivery[]> {
    return this.#client.$queryRaw`
      WITH due AS MATERIALIZED (
        SELECT event_id, subscriber FROM platform.inbox
        WHERE status = 'pending' AND queue = ${queue} AND due_at <= statement_timestamp()
        ORDER BY due_at LIMIT ${limit} FOR UPDATE SKIP LOCKED
      ), taken AS (
        UPDATE platform.inbox
        SET due_at = clock_timestamp() + ${this.policy.redriveAfterMs} * interval '1 millisecond'
        FROM due WHERE (inbox.event_id, inbox.subscriber) = (due.event_id, due.subscriber)
      )
      SELECT event_id AS "eventId", subscriber FROM due ORDER BY event_id`;
  }

  /** Handles a delivery unless it has been handled. A failure is recorded for a retry, not thrown. */
  async deliver(delivery: Delivery): Promise<void> {
    let requestId = delivery.eventId;
    try {
      await this.platform.clock.catchUp();
      await this.platform.database.transaction(async () => {
        const event = await this.#markHandled(delivery);
        if (!event) return;
        requestId = event.correlationId;
        await asOperation({ requestId }, () => this.#handle(delivery, event));
      });
    } catch (error) {
      // An outage is not the event's fault, and a caller's own transaction is beyond saving.
      if (isDatabaseUnavailable(error) || this.platform.database.inTransaction) throw error;
      await asOperation({ requestId }, () => this.#recordFailure(delivery, error));
    }
  }

  /** Handles all that is due, and all that follows from it, here and without a queue. */
  async drain(): Promise<void> {
    for (let busy = true; busy;) {
      busy = (await this.route()) > 0;
      for (const queue of await this.queuesWithWorkDue()) {
        for (const delivery of await this.takeDue(queue, 100)) {
          await this.deliver(delivery);
          busy = true;
        }
      }
    }
  }

  get #client(): Database['client'] {
    return this.platform.database.client;
  }

  /** The row lock makes a duplicate wait here, and then find nothing left to do. */
  async #markHandled({ subscriber, eventId }: Delivery): Promise<StoredEvent | undefined> {
    const [row] = await this.#client.$queryRaw<StoredEvent[]>`
      UPDATE platform.inbox SET status = 'handled', handled_at = clock_timestamp()
      FROM platform.event
      WHERE event.id = event_id AND event_id = ${eventId}::uuid
        AND subscriber = ${subscriber} AND status = 'pending'
      RETURNING ${eventColumns}`;
    return row;
  }

  async #handle(delivery: Delivery, event: StoredEvent): Promise<void> {
    const subscription = this.subscriptions.find(
      ({ name, eventType }) => name === delivery.subscriber && eventType === event.type,
    );
    if (!subscription) throw new Error(`${delivery.subscriber} does not take ${event.type}.`);
    await subscription.handle(event.payload, event);
    const { logger, metrics } = this.platform;
    metrics.eventLagSeconds.observe(
      { subscriber: delivery.subscriber },
      (Date.now() - timeOfId(event.id).getTime()) / 1000,
    );
    logger.info({ ...delivery, type: event.type }, 'event handled');
  }

  async #recordFailure({ subscriber, eventId }: Delivery, err: unknown): Promise<void> {
    const { firstRetryAfterMs, maxAttempts } = this.policy;
    const [outcome] = await this.#client.$queryRaw<{ status: string; attempts: number }[]>`
      UPDATE platform.inbox SET
        attempts = attempts + 1,
        last_error = ${String(err).replaceAll('\0', '').slice(0, 2000)},
        status = CASE WHEN attempts + 1 >= ${maxAttempts} THEN 'dead' ELSE 'pending' END,
        due_at = clock_timestamp() + ${firstRetryAfterMs} * 2 ^ attempts * interval '1 millisecond'
      WHERE event_id = ${eventId}::uuid AND subscriber = ${subscriber} AND status = 'pending'
      RETURNING status, attempts`;
    this.platform.logger.error({ err, subscriber, eventId, ...outcome }, 'event handler failed');
  }
}
