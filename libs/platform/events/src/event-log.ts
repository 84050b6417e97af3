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
   * Plays history again to subscriptions that work side by side. It leaves out the events that are still on their way to
   * them, which would otherwise count twice. Answers with the number played.
   */
  async replayTo(subscriptions: readonly Subscription[]): Promise<number> {
    let played = 0;
    for (const { name, eventType, handle } of subscriptions) {
      let after = '00000000-0000-0000-0000-000000000000';
      for (let more = true; more;) {
        const rows = await this.database.query<StoredEvent[]>`
          SELECT ${eventColumns} FROM platform.event
          WHERE type = ${eventType} AND id > ${after}::uuid
            AND NOT EXISTS (SELECT FROM platform.outbox WHERE event_id = id)
            AND NOT EXISTS (
              SELECT FROM platform.inbox
              WHERE event_id = id AND subscriber = ${name} AND status <> 'handled'
            )
          ORDER BY id LIMIT 1000`;
        await settleAll(rows.map((event) => handle(event.payload, event)));
        after = rows.at(-1)?.id ?? after;
        played += rows.length;
        more = rows.length === 1000;
      }
    }
    return played;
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
