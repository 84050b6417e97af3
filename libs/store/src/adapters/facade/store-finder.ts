import type { RecordFinder } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import { recordFinder } from '@tandian/repositories';
import { matchingSql } from '@tandian/search';
import type { StoreDatabase } from '../persistence/store-database';

export const storeFinder = (database: StoreDatabase): RecordFinder =>
  recordFinder(database, {
    select: Prisma.sql`
      SELECT id, status, name AS title, city || ' ' || address AS detail, owner_id AS "accountId",
        NULL::bigint AS amount, NULL::text AS currency, created_at AS "createdAt"
      FROM store.store`,
    having: matchingSql,
    owner: Prisma.sql`owner_id`,
  });
