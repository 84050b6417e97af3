import type { RecordFinder } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import { recordFinder } from '@tandian/repositories';
import { matchingSql } from '@tandian/search';
import type { OrderDatabase } from '../persistence/sql-order-repository';

export const orderFinder = (database: OrderDatabase): RecordFinder =>
  recordFinder(database, {
    select: Prisma.sql`
      SELECT id, status, title, store_name AS detail, merchant_id AS "accountId",
        coalesce(
          (tiers #>> '{-1,reward,amount}')::bigint + (tiers #>> '{-1,fee,amount}')::bigint, reward + fee
        ) * slots AS amount, currency, created_at AS "createdAt"
      FROM "order"."order"`,
    // A draft is the merchant's own business until it is paid.
    only: Prisma.sql`paid_at IS NOT NULL`,
    having: matchingSql,
    owner: Prisma.sql`merchant_id`,
  });
