import type { RecordFinder } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import { recordFinder } from '@tandian/repositories';
import { matchingSql } from '@tandian/search';
import type { AccountDatabase } from '../persistence/account-database';

export const accountFinder = (database: AccountDatabase): RecordFinder =>
  recordFinder(database, {
    select: Prisma.sql`
      SELECT id, status, nickname AS title, coalesce(phone, email) AS detail, id AS "accountId",
        NULL::bigint AS amount, NULL::text AS currency, created_at AS "createdAt"
      FROM account.account`,
    having: matchingSql,
  });
