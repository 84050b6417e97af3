import { values, type WaitingItem, type WaitingList } from '@tandian/contracts';
import { type DatabaseOf, Prisma, readCursor, toPage } from '@tandian/database';
import { z } from 'zod';

const position = z.tuple([values.instant, z.uuid()]);

/** A review queue, from a SELECT of `id`, `title` and `since` over the records that wait. */
export function waitingList(database: DatabaseOf, waiting: Prisma.Sql): WaitingList {
  const select = (condition: Prisma.Sql, limit: number): Promise<WaitingItem[]> => database.query`
    SELECT id, title, since AS "waitingSince" FROM (${waiting}) AS waiting
    WHERE ${condition} ORDER BY since, id LIMIT ${limit}`;

  return {
    async measure() {
      const [figures] = await database.query<[{ count: number; oldestSince: Date | null }]>`
        SELECT count(*)::int AS count, min(since) AS "oldestSince" FROM (${waiting}) AS waiting`;
      return figures;
    },
    async list(request) {
      const after = readCursor(request, position);
      const condition = after
        ? Prisma.sql`(since, id) > (${after[0]}::timestamptz, ${after[1]}::uuid)`
        : Prisma.sql`true`;
      const rows = await select(condition, request.limit + 1);
      return toPage(
        rows,
        request,
        ({ waitingSince, id }) => [waitingSince, id],
        (row) => row,
      );
    },
    find: async (id) => (await select(Prisma.sql`id = ${id}::uuid`, 1))[0] ?? null,
  };
}
