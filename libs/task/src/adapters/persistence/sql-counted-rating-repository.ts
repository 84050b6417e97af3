import type { TaskId } from '@tandian/kernel';
import type { CountedRatings } from '../../domain/standing/counted-rating';
import type { TaskDatabase } from './task-database';

export const sqlCountedRatingRepository = (database: TaskDatabase): CountedRatings => ({
  async lock({ influencerId, merchantId }) {
    await database.execute`SELECT pg_advisory_xact_lock(hashtextextended(${influencerId + merchantId}, 0))`;
    const row = await database.client.countedRating.findFirst({
      where: { influencerId, merchantId },
    });
    return row
      ? { influencerId, merchantId, taskId: row.taskId as TaskId, stars: row.stars }
      : undefined;
  },
  async save({ influencerId, merchantId, taskId, stars }) {
    await database.client.countedRating.upsert({
      where: { influencerId_merchantId: { influencerId, merchantId } },
      create: { influencerId, merchantId, taskId, stars },
      update: { taskId, stars },
    });
  },
});
