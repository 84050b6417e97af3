import { values } from '@tandian/contracts';
import { type Database, readCursor, setLocally, toPage } from '@tandian/database';
import { NotFound, type Page, type PageRequest, timeOfId } from '@tandian/kernel';
import type { Metrics } from '@tandian/runtime';
import { z } from 'zod';

export const backlogDto = z
  .object({
    pending: z.int().describe('Events that some subscriber has yet to handle, dead ones included.'),
    dead: z.int().describe('Events that some subscriber has given up on, until they are replayed.'),
  })
  .meta({ id: 'Backlog' });

export const deadLetterDto = z
  .object({
    id: z.uuid(),
    type: z.string(),
    occurredAt: values.instant,
    correlationId: z.string(),
    failures: z.array(
      z.object({ subscriber: z.string(), attempts: z.int(), lastError: z.string().nullable() }),
    ),
  })
  .meta({ id: 'DeadLetter' });

type DeadLetterDto = z.output<typeof deadLetterDto>;

/** What the operator sees of event delivery. */
export class Backlog {
  constructor(
    private readonly database: Database,
    metrics: Metrics,
  ) {
    metrics.gauge(
      'events_pending',
      'Events that some subscriber has yet to handle.',
      async () => (await this.measure()).pending,
    );
    metrics.gauge(
      'events_dead',
      'Events that some subscriber has given up on.',
      async () => (await this.measure()).dead,
    );
    metrics.gauge(
      'events_oldest_pending_seconds',
      'How long the oldest event that is not dead has waited.',
      async () => {
        const [oldest] = await database.query<{ id: string }[]>`
        SELECT event_id AS id FROM platform.outbox
        UNION ALL SELECT event_id FROM platform.inbox WHERE status = 'pending' ORDER BY id LIMIT 1`;
        return oldest ? (Date.now() - timeOfId(oldest.id).getTime()) / 1000 : 0;
      },
    );
  }

  async measure(): Promise<z.output<typeof backlogDto>> {
    const [counts] = await this.database.transaction(async () => {
      await setLocally(this.database, { preferIndexes: true });
      // One statement, one snapshot: an event on its way from outbox to inbox is counted once.
      return this.database.query<[{ pending: number; dead: number }]>`
      SELECT
        (SELECT count(*) FROM platform.outbox)::int + count(DISTINCT event_id)::int AS pending,
        (count(DISTINCT event_id) FILTER (WHERE status = 'dead'))::int AS dead
      FROM platform.inbox WHERE status = 'pending' OR status = 'dead'`;
    });
    return counts;
  }

  async listDeadLetters(request: PageRequest): Promise<Page<DeadLetterDto>> {
    const before = readCursor(request, z.uuid());
    const dead = { status: 'dead' };
    const rows = await this.database.client.event.findMany({
      where: { deliveries: { some: dead }, ...(before && { id: { lt: before } }) },
      include: {
        deliveries: { where: dead, select: { subscriber: true, attempts: true, lastError: true } },
      },
      orderBy: { id: 'desc' },
      take: request.limit + 1,
    });
    return toPage(
      rows,
      request,
      ({ id }) => id,
      ({ id, type, occurredAt, correlationId, deliveries }) => ({
        id,
        type,
        occurredAt,
        correlationId,
        failures: deliveries,
      }),
    );
  }

  /** Gives the subscribers that gave up on an event a fresh round of attempts. */
  async replay(eventId: string): Promise<void> {
    const count = await this.database.execute`
      UPDATE platform.inbox SET status = 'pending', attempts = 0, due_at = clock_timestamp()
      WHERE event_id = ${eventId}::uuid AND status = 'dead'`;
    if (count === 0) throw NotFound({ en: 'dead letter', zh: '死信' });
  }
}
