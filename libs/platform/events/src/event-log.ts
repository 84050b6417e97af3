import {
  allOf,
  type Database,
  Prisma,
  readCursor,
  type Rows,
  settleAll,
  toPage,
} from '@tandian/database';
import type { AccountId, Page, PageRequest } from '@tandian/kernel';
import { z } from 'zod';
import { eventColumns, type StoredEvent, type Subscription } from './subscription';

const REPLAYED_AT_ONCE = 1000;

export type LoggedEvent = Rows.Event;

/** The event table, read as history. */
export class EventLog {
  constructor(private readonly database: Database) {}

  /** What happened to one record, oldest first. */
  async timelineOf(subjectId: string, request: PageRequest): Promise<Page<LoggedEvent>> {
    const after = readCursor(request, z.uuid());
    const rows = await this.database.client.event.findMany({
      where: { subjectId, published: true, ...(after && { id: { gt: after } }) },
      orderBy: { id: 'asc' },
      take: request.limit + 1,
    });
    return toPage(
      rows,
      request,
      ({ id }) => id,
      (row) => row,
    );
  }

  /**
   * Plays history again to batched subscriptions, in one pass and a page at a time. It leaves out the
   * events that are still on their way to them, which would otherwise count twice. Answers with the
   * number played.
   */
  async replayTo(subscriptions: readonly Subscription[]): Promise<number> {
    const types = [...new Set(subscriptions.map(({ eventType }) => eventType))];
    let played = 0;
    let after = '00000000-0000-0000-0000-000000000000';
    for (;;) {
      const page = await this.database.query<(StoredEvent & { awaitedBy: string[] })[]>`
        SELECT ${eventColumns},
          ARRAY(SELECT subscriber FROM platform.inbox WHERE event_id = id AND status <> 'handled') AS "awaitedBy"
        FROM platform.event
        WHERE type = ANY(${types}::text[]) AND id > ${after}::uuid
          AND NOT EXISTS (SELECT FROM platform.outbox WHERE event_id = id)
        ORDER BY id LIMIT ${REPLAYED_AT_ONCE}`;
      const handled = await settleAll(
        page.flatMap((event) =>
          subscriptions
            .filter((it) => it.eventType === event.type && !event.awaitedBy.includes(it.name))
            .map(({ handle }) => handle(event.payload, event)),
        ),
      );
      played += handled.length;
      const last = page[REPLAYED_AT_ONCE - 1];
      if (!last) return played;
      after = last.id;
    }
  }

  /** The values of one payload field, over the events that are still on their way to a subscriber. */
  async valuesInFlight(field: string, type?: string): Promise<Set<string>> {
    const rows = await this.database.query<{ value: string }[]>`
      SELECT DISTINCT payload ->> ${field} AS value FROM platform.event WHERE id IN (
        SELECT event_id FROM platform.outbox
        UNION ALL SELECT event_id FROM platform.inbox WHERE status = 'pending'
      ) AND ${allOf(type && Prisma.sql`type = ${type}`)}`;
    return new Set(rows.map(({ value }) => value));
  }

  /** For the erasure of a person's details, which a note on one of their records may hold. */
  async eraseNotesAbout(accountId: AccountId): Promise<void> {
    await this.database.execute`
      UPDATE platform.event SET note = NULL
      WHERE note IS NOT NULL AND strpos(payload::text, ${accountId}) > 0`;
  }
}
