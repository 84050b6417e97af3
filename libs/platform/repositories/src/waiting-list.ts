import { values, type WaitingItem, type WaitingList } from '@tandian/contracts';
import { type DatabaseOf, Prisma, readCursor, toPage } from '@tandian/database';
import { z } from 'zod';

const position = z.tuple([values.instant, z.uuid()]);

type Row = Omit<WaitingItem, 'waitingSince'> & { since: Date };

/**
 * A review queue, from a SELECT over the records that wait. It gives `id`, `title` and `since`, and
 * may give the optional fields of a `WaitingItem`.
 */
export function waitingList(database: DatabaseOf, waiting: Prisma.Sql): WaitingList {
  async function select(condition: Prisma.Sql, limit: number): Promise<WaitingItem[]> {
    const rows = await database.query<Row[]>`
      SELECT * FROM (${waiting}) AS waiting WHERE ${condition} ORDER BY since, id LIMIT ${limit}`;
    return rows.map(({ since, ...item }) => ({ ...item, waitingSince: since }));
  }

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
