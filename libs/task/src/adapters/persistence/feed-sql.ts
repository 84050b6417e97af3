import { allOf, listOf, PLAN_EACH_TIME, Prisma, readCursor } from '@tandian/database';
import type { GeoPoint } from '@tandian/kernel';
import { matchingSql, sameCity, searchWords } from '@tandian/search';
import { z } from 'zod';
import {
  type FeedQuery,
  LocationRequired,
  type PublicFeedQuery,
} from '../../application/task-queries';
import type { Claimant } from '../../domain/allocation/eligibility';
import { openAt } from '../../domain/offer/offer';

/** A way to sort the feed. Each is backed by an index, and continues from a cursor without an offset. */
interface Ordering {
  readonly key: Prisma.Sql;
  readonly by: Prisma.Sql;
  readonly after: (key: number, id: string) => Prisma.Sql;
}

const distanceTo = (position: GeoPoint, table: 'offer' | 'other'): Prisma.Sql =>
  Prisma.sql`(cube(${Prisma.raw(table)}.position) <-> cube(${position.toCartesian()}::float8[]))`;

export function orderingOf({ sort, position }: PublicFeedQuery): Ordering {
  if (sort === 'reward') {
    return {
      key: Prisma.sql`reward::float8`,
      by: Prisma.sql`reward DESC, id DESC`,
      after: (key, id) => Prisma.sql`(reward, id) < (${Math.round(key)}::bigint, ${id}::uuid)`,
    };
  }
  if (sort === 'distance' && !position) throw LocationRequired();
  if (sort === 'recency' || !position) {
    return {
      key: Prisma.sql`(extract(epoch FROM opened_at) * 1000)::float8`,
      by: Prisma.sql`opened_at DESC, id DESC`,
      after: (key, id) =>
        Prisma.sql`(opened_at, id) < (${new Date(key)}::timestamptz, ${id}::uuid)`,
    };
  }
  const distance = distanceTo(position, 'offer');
  return {
    key: distance,
    by: Prisma.sql`${distance}, id`,
    after: (key, id) => Prisma.sql`(${distance}, id) > (${String(key)}::float8, ${id}::uuid)`,
  };
}

/**
 * A plan that is to be kept must know how few rows are wanted, so the number is written into the
 * statement. Rounding it up to one of these keeps the statements few.
 */
const PAGE_SIZES = [20, 50, 100];
const planEachTime = Prisma.raw(PLAN_EACH_TIME);
const cursorKey = z.tuple([z.number().min(0).max(2e14), z.uuid()]);

/** The status is written out for the partial indexes. The subquery hides the time, so that PostgreSQL keeps one plan. */
export function openSql(now: Date): Prisma.Sql {
  const { status, claimByAfter } = openAt(now);
  return Prisma.sql`status = ${Prisma.raw(`'${status}'`)} AND claim_by > (SELECT ${claimByAfter}::timestamptz)`;
}

/** Of a campaign's offers that pass the filters, only the nearest that has a slot left, or else the nearest. */
function oncePerCampaign(filters: Prisma.Sql, position: GeoPoint | undefined): Prisma.Sql {
  function rankOf(table: 'offer' | 'other'): Prisma.Sql {
    const [it, distance] = [
      Prisma.raw(table),
      position ? distanceTo(position, table) : Prisma.sql`0`,
    ];
    return Prisma.sql`(${it}.taken >= ${it}.slots, ${distance}, ${it}.id)`;
  }
  // Within the subquery, the filters' columns are those of `other`.
  return Prisma.sql`(campaign_id IS NULL OR NOT EXISTS (
    SELECT FROM task.offer AS other
    WHERE campaign_id = offer.campaign_id AND ${filters} AND ${rankOf('other')} < ${rankOf('offer')}))`;
}

/** Someone's invitations, favourites and past offers are each about one store. */
const listsEveryBranch = ({
  campaignId,
  invited,
  favourite,
  status,
}: Partial<FeedQuery>): boolean =>
  campaignId !== undefined || invited === true || favourite === true || status === 'closed';

/** What follows WHERE, for one page of the offers that meet `condition` and the query's filters. */
export function pageSql(query: PublicFeedQuery, condition: Prisma.Sql): Prisma.Sql {
  const { city, category, platform, campaignId, q } = query;
  const { by, after } = orderingOf(query);
  const cursor = readCursor(query, cursorKey);
  const filters = allOf(
    condition,
    campaignId && Prisma.sql`campaign_id = ${campaignId}::uuid`,
    city && sameCity(city),
    category && Prisma.sql`category = ${category}`,
    platform && Prisma.sql`platform = ${platform}`,
    q && matchingSql(searchWords(q)),
  );
  const matching = allOf(
    filters,
    !listsEveryBranch(query) && oncePerCampaign(filters, query.position),
    cursor && after(...cursor),
  );
  const pageSize = PAGE_SIZES.find((size) => size >= query.limit) ?? query.limit;
  return Prisma.sql`${matching} ORDER BY ${by} LIMIT ${Prisma.raw(String(pageSize + 1))}`;
}

/** Passes over most of what the claimant cannot take. The eligibility policies have the last say. */
export const withinReachOf = ({
  id,
  channels,
  blockedBy,
  insiderOf,
}: Claimant): Prisma.Sql => Prisma.sql`
  taken < slots AND merchant_id <> ALL(${listOf([id, ...blockedBy, ...insiderOf])})
  AND id <> ALL(ARRAY(SELECT offer_id FROM task.task WHERE influencer_id = ${id}::uuid))
  AND min_followers <= (
    SELECT max(followers) FROM unnest(${channels.map((it) => it.platform)}::text[], ${channels.map((it) => it.followers)}::int[])
      AS channel (name, followers) WHERE name = platform)`;

export function ownFiltersOf({ status, invited, favourite, by }: FeedQuery, now: Date): Prisma.Sql {
  const open = openSql(now);
  return allOf(
    status === 'closed' ? Prisma.sql`${planEachTime} NOT (${open})` : open,
    invited === true &&
      Prisma.sql`id IN (SELECT offer_id FROM task.invitation WHERE influencer_id = ${by.accountId}::uuid)`,
    favourite === true &&
      Prisma.sql`id IN (SELECT offer_id FROM task.favourite WHERE influencer_id = ${by.accountId}::uuid)`,
  );
}
