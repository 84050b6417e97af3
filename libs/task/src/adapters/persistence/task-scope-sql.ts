import { allOf, Prisma } from '@tandian/database';
import { type BusinessDate, shiftDate, type Viewer } from '@tandian/kernel';
import type { ReturnQuery } from '../../application/task-queries';

// Conditions on `task.task` that its lists and its sums share.

export function seenBy({ party, accountId }: Viewer): Prisma.Sql {
  if (party === 'staff') return Prisma.sql`true`;
  return party === 'merchant'
    ? Prisma.sql`merchant_id = ${accountId}::uuid`
    : Prisma.sql`influencer_id = ${accountId}::uuid`;
}

export const startOf = (date: BusinessDate, timeZone: string): Prisma.Sql =>
  Prisma.sql`(${date}::text::timestamp AT TIME ZONE ${timeZone}::text)`;

export const withinScope = (
  { orderId, campaignId, storeId, from, to }: Omit<ReturnQuery, 'by'>,
  timeZone: string,
): Prisma.Sql =>
  allOf(
    orderId && Prisma.sql`offer_id = ${orderId}::uuid`,
    campaignId &&
      Prisma.sql`offer_id = ANY(ARRAY(SELECT id FROM task.offer WHERE campaign_id = ${campaignId}::uuid))`,
    storeId && Prisma.sql`store_id = ${storeId}::uuid`,
    from && Prisma.sql`created_at >= ${startOf(from, timeZone)}`,
    to && Prisma.sql`created_at < ${startOf(shiftDate(to, 1), timeZone)}`,
  );
