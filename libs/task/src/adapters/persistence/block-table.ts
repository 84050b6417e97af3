import type { AccountId } from '@tandian/kernel';
import { groupedLookup } from '@tandian/platform';
import type { Blocks } from '../../application/gateways/blocks';
import type { TaskDatabase } from './task-database';

export function blockTable(database: TaskDatabase): Blocks {
  const findBlockers = groupedLookup(database, async (ids: AccountId[]) => {
    const rows = await database.client.$queryRaw<{ id: string; merchants: AccountId[] }[]>`
      SELECT influencer_id AS id, array_agg(merchant_id::text) AS merchants
      FROM task.block WHERE influencer_id = ANY(${ids}::uuid[]) GROUP BY influencer_id`;
    return new Map(rows.map(({ id, merchants }) => [id, merchants]));
  });

  return {
    async set(merchantId, influencerId, blocked) {
      const pair = { merchantId, influencerId };
      await (blocked
        ? database.client.block.createMany({ data: pair, skipDuplicates: true })
        : database.client.block.deleteMany({ where: pair }));
    },
    findBlockersOf: async (id) => (await findBlockers(id)) ?? [],
    async findBlockedAmong(merchantId, ids) {
      const rows = await database.client.block.findMany({
        where: { merchantId, influencerId: { in: [...ids] } },
      });
      return rows.map(({ influencerId }) => influencerId as AccountId);
    },
    async forget(id) {
      await database.client.block.deleteMany({
        where: { OR: [{ merchantId: id }, { influencerId: id }] },
      });
    },
  };
}
