import { groupedListLookup, listOf } from '@tandian/database';
import { type AccountId, byId } from '@tandian/kernel';
import type { Blocks } from '../../application/gateways/blocks';
import type { TaskDatabase } from './task-database';

export function sqlBlockRepository(database: TaskDatabase): Blocks {
  const findBlocks = groupedListLookup(database, async (ids: AccountId[]) =>
    byId(
      await database.query<{ id: AccountId; merchants: AccountId[] }[]>`
      SELECT influencer_id AS id, array_agg(merchant_id::text) AS merchants
      FROM task.block WHERE influencer_id = ANY(${listOf(ids)}) GROUP BY influencer_id`,
    ),
  );

  return {
    async set(merchantId, influencerId, blocked) {
      const pair = { merchantId, influencerId };
      await (blocked
        ? database.client.block.createMany({ data: pair, skipDuplicates: true })
        : database.client.block.deleteMany({ where: pair }));
    },
    findBlockersOf: async (id) => (await findBlocks([id]))[0]?.merchants ?? [],
    async findBlockedAmong(merchantId, ids) {
      return (await findBlocks(ids)).flatMap(({ id, merchants }) =>
        merchants.includes(merchantId) ? id : [],
      );
    },
    async forget(id, keepUntil) {
      await database.client.block.deleteMany({ where: { merchantId: id } });
      await database.client.block.updateMany({ where: { influencerId: id }, data: { keepUntil } });
    },
  };
}
