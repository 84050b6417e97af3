import { type DatabaseOf, groupedListLookup, listOf } from '@tandian/database';
import type { Hold, Holds } from '../domain/hold';

export function sqlHoldRepository(database: DatabaseOf<'hold'>): Holds {
  const findHolds = groupedListLookup(database, async (ids: string[]) => {
    const holds = await database.query<Hold[]>`
      SELECT item_id AS "itemId", reviewer_id AS "reviewerId", until FROM review.hold WHERE item_id = ANY(${listOf(ids)})`;
    return new Map(holds.map((hold) => [hold.itemId, hold]));
  });
  return {
    async tryTake({ itemId, reviewerId, until }, now) {
      const count = await database.execute`
      INSERT INTO review.hold (item_id, reviewer_id, until) VALUES (${itemId}::uuid, ${reviewerId}::uuid, ${until})
      ON CONFLICT (item_id) DO UPDATE SET reviewer_id = excluded.reviewer_id, until = excluded.until
      WHERE hold.reviewer_id = excluded.reviewer_id OR hold.until <= ${now}`;
      return count === 1;
    },
    findRunning: async (ids, now) => (await findHolds(ids)).filter(({ until }) => until > now),
    async release(itemId, reviewerId) {
      await database.client.hold.deleteMany({ where: { itemId, reviewerId } });
    },
  };
}
