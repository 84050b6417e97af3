import { type DatabaseOf, groupedListLookup, listOf } from '@tandian/database';
import type { Hold, HoldRepository } from '../../domain/hold';

export function sqlHoldRepository(database: DatabaseOf<'hold'>): HoldRepository {
  const findAll = groupedListLookup(database, async (ids: string[]) => {
    const holds = await database.query<Hold[]>`
      SELECT item_id AS "itemId", reviewer_id AS "reviewerId", until FROM review.hold WHERE item_id = ANY(${listOf(ids)})`;
    return new Map(holds.map((hold) => [hold.itemId, hold]));
  });

  return {
    findAll,
    update: (itemId, decide) =>
      database.transaction(async () => {
        // There may be no row to lock.
        await database.execute`SELECT pg_advisory_xact_lock(hashtextextended(${`hold:${itemId}`}, 0))`;
        const [current] = await findAll([itemId]);
        const hold = decide(current);
        if (!hold) await database.client.hold.deleteMany({ where: { itemId } });
        else if (hold !== current)
          await database.client.hold.upsert({ where: { itemId }, create: hold, update: hold });
        return hold;
      }),
  };
}
