import type { DatabaseOf } from '@tandian/platform';
import type { Hold, Holds } from '../domain/hold';

export const holdTable = (database: DatabaseOf<'hold'>): Holds => ({
  async tryTake({ itemId, reviewerId, until }, now) {
    const count = await database.client.$executeRaw`
      INSERT INTO review.hold (item_id, reviewer_id, until) VALUES (${itemId}::uuid, ${reviewerId}::uuid, ${until})
      ON CONFLICT (item_id) DO UPDATE SET reviewer_id = excluded.reviewer_id, until = excluded.until
      WHERE hold.reviewer_id = excluded.reviewer_id OR hold.until <= ${now}`;
    return count === 1;
  },
  findRunning: async (ids, now) =>
    (await database.client.hold.findMany({
      where: { itemId: { in: [...ids] }, until: { gt: now } },
    })) as Hold[],
  async release(itemId, reviewerId) {
    await database.client.hold.deleteMany({ where: { itemId, reviewerId } });
  },
});
