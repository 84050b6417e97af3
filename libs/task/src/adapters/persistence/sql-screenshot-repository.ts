import type { Screenshots } from '../../application/gateways/screenshots';
import type { TaskDatabase } from './task-database';

export const sqlScreenshotRepository = (database: TaskDatabase): Screenshots => ({
  isUsedByAnother: async (digests, taskId) =>
    digests.length > 0 &&
    (await database.client.screenshot.count({
      where: { digest: { in: [...digests] }, taskId: { not: taskId } },
    })) > 0,
  async remember(digests, taskId) {
    if (digests.length > 0)
      await database.client.screenshot.createMany({
        data: digests.map((digest) => ({ digest, taskId })),
        skipDuplicates: true,
      });
  },
});
