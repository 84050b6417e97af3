import type { RecordFinder } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import { recordFinder } from '@tandian/repositories';
import { matchingSql } from '@tandian/search';
import type { TaskDatabase } from '../persistence/task-database';

export const taskFinder = (database: TaskDatabase): RecordFinder =>
  recordFinder(database, {
    select: Prisma.sql`
      SELECT id, status, title, store_name AS detail, influencer_id AS "accountId",
        reward AS amount, currency, created_at AS "createdAt"
      FROM task.task CROSS JOIN LATERAL (SELECT title, store_name FROM task.offer WHERE offer.id = offer_id) AS offer`,
    having: (words) =>
      Prisma.sql`offer_id IN (SELECT id FROM task.offer WHERE ${matchingSql(words)})`,
    owner: Prisma.sql`influencer_id`,
  });
