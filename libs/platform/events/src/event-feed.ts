import { values } from '@tandian/contracts';
import { cursorOf, type DatabaseOf, readCursor, toPage } from '@tandian/database';
import type { Page, PageRequest } from '@tandian/kernel';
import { z } from 'zod';

export const feedEventDto = z
  .object({
    cursor: z
      .string()
      .describe('Pass the last one that you have handled, to go on from there at any later time.'),
    id: z.uuid(),
    type: z.string(),
    version: z.int(),
    occurredAt: values.instant,
    subjectId: z.uuid(),
    actorId: z.uuid().nullable(),
    correlationId: z.string(),
    payload: z.record(z.string(), z.unknown()),
  })
  .meta({ id: 'Event' });
type FeedEventDto = z.output<typeof feedEventDto>;

/** Every published event, for the operator's own systems. Reading on from a cursor misses none. */
export async function readEventFeed(
  database: DatabaseOf,
  request: PageRequest,
): Promise<Page<FeedEventDto>> {
  const after = readCursor(request, z.string().regex(/^\d{1,18}$/)) ?? '0';
  const rows = await database.query<(Omit<FeedEventDto, 'cursor'> & { position: bigint })[]>`
    SELECT position, id, type, version, occurred_at AS "occurredAt", subject_id AS "subjectId",
      actor_id AS "actorId", correlation_id AS "correlationId", payload
    FROM platform.feed JOIN platform.event ON id = event_id
    WHERE position > ${after}::bigint ORDER BY position LIMIT ${request.limit + 1}`;
  return toPage(
    rows,
    request,
    ({ position }) => String(position),
    ({ position, ...event }) => ({ cursor: cursorOf(String(position)), ...event }),
  );
}
