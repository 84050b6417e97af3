import type { OrderId } from '@tandian/kernel';
import type { Favourites } from '../../application/gateways/favourites';
import type { TaskDatabase } from './task-database';

export const sqlFavouriteRepository = (database: TaskDatabase): Favourites => ({
  async set(influencerId, offerId, favourite) {
    const pair = { influencerId, offerId };
    await (favourite
      ? database.client.favourite.createMany({ data: pair, skipDuplicates: true })
      : database.client.favourite.deleteMany({ where: pair }));
  },
  async findOf(influencerId) {
    const rows = await database.client.favourite.findMany({ where: { influencerId } });
    return rows.map(({ offerId }) => offerId as OrderId);
  },
  async forget(influencerId) {
    await database.client.favourite.deleteMany({ where: { influencerId } });
  },
});
