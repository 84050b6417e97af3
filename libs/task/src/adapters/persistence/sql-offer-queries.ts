import { findCity } from '@tandian/cities';
import {
  allOf,
  columnsOf,
  PLAN_EACH_TIME,
  Prisma,
  readCursor,
  type Rows,
  toPage,
} from '@tandian/database';
import { found, type OrderId, type Region, type TaskId } from '@tandian/kernel';
import { matchingSql, sameCity, searchWords } from '@tandian/search';
import { z } from 'zod';
import { type CityDto, type OfferDto, toOfferDto } from '../../application/dto/offer-dto';
import { toAverageRating } from '../../application/dto/standing-dto';
import type { TaskPorts } from '../../application/ports';
import { type ClaimantPorts, describeClaimant } from '../../application/slots/describe-claimant';
import {
  type FeedQuery,
  LocationRequired,
  type OfferQueries,
  type OfferQuery,
} from '../../application/task-queries';
import { offerSubject, openAt } from '../../domain/offer/offer';
import { toOfferState } from './sql-offer-repository';
import type { TaskDatabase } from './task-database';

type FeedRow = Omit<Rows.Offer, 'position'> & {
  sortKey: number;
  taskId: TaskId | null;
  invited: boolean;
};

/** A way to sort the feed. Each is backed by an index, and continues from a cursor without an offset. */
interface Ordering {
  readonly key: Prisma.Sql;
  readonly by: Prisma.Sql;
  readonly after: (key: number, id: string) => Prisma.Sql;
}

function orderingOf({ sort, position }: FeedQuery): Ordering {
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
  const distance = Prisma.sql`(cube(position) <-> cube(${position.toCartesian()}::float8[]))`;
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
function openSql(now: Date): Prisma.Sql {
  const { status, claimByAfter } = openAt(now);
  return Prisma.sql`status = ${Prisma.raw(`'${status}'`)} AND claim_by > (SELECT ${claimByAfter}::timestamptz)`;
}

function filtersOf(
  { status, city, category, platform, q, invited, by }: FeedQuery,
  now: Date,
): Prisma.Sql {
  const open = openSql(now);
  return allOf(
    status === 'closed' ? Prisma.sql`${planEachTime} NOT (${open})` : open,
    city && sameCity(city),
    category && Prisma.sql`category = ${category}`,
    platform && Prisma.sql`platform = ${platform}`,
    invited === true &&
      Prisma.sql`id IN (SELECT offer_id FROM task.invitation WHERE influencer_id = ${by.accountId}::uuid)`,
    q && matchingSql(searchWords(q)),
  );
}

/** Hangzhou becomes 杭州, and 杭州市 stays as it was typed. */
function inChinese(city: CityDto): CityDto {
  const { name } = findCity(city.name) ?? city;
  return city.name === `${name}市` ? city : { ...city, name };
}

export function sqlOfferQueries(
  { database, replica, region }: Record<'database' | 'replica', TaskDatabase> & { region: Region },
  ports: ClaimantPorts & Pick<TaskPorts, 'tasks' | 'eligibility'>,
): OfferQueries {
  const offerColumns = columnsOf(database, 'task.offer', 'position');

  function select(
    source: TaskDatabase,
    { by }: OfferQuery,
    key: Prisma.Sql,
    rest: Prisma.Sql,
  ): Promise<FeedRow[]> {
    return source.query`
      SELECT ${offerColumns}, ${key} AS "sortKey",
        (SELECT id FROM task.task WHERE offer_id = offer.id AND influencer_id = ${by.accountId}::uuid) AS "taskId",
        id = ANY(ARRAY(SELECT offer_id FROM task.invitation WHERE influencer_id = ${by.accountId}::uuid)) AS invited
      FROM task.offer WHERE ${rest}`;
  }

  async function viewFor(
    { by: { accountId: influencerId }, position, language }: OfferQuery,
    rows: Promise<FeedRow[]> | FeedRow[],
  ): Promise<(row: FeedRow) => OfferDto> {
    const [claimant, standingOf, offers] = await Promise.all([
      describeClaimant(ports, influencerId),
      ports.standings.findMany([influencerId]),
      rows,
    ]);
    // Only someone who has come back, or has taken over a profile, has tasks under other accounts.
    const related =
      claimant.formerIds.length > 0
        ? await ports.tasks.findRelated(
            offers.map(({ id }) => id as OrderId),
            claimant,
          )
        : [];
    const by = { claimant, standing: standingOf(influencerId), position, language };
    return (row) =>
      toOfferDto(
        {
          offer: toOfferState(row),
          taskId: row.taskId,
          invited: row.invited,
          related: related.filter(({ offerId }) => offerId === row.id),
        },
        by,
        ports.eligibility,
        ports.clock.now(),
      );
  }

  return {
    async listOffers(query) {
      const { key, by, after } = orderingOf(query);
      const cursor = readCursor(query, cursorKey);
      const matching = allOf(filtersOf(query, ports.clock.now()), cursor && after(...cursor));
      const pageSize = PAGE_SIZES.find((size) => size >= query.limit) ?? query.limit;
      const limit = Prisma.raw(String(pageSize + 1));
      const reading = select(
        replica,
        query,
        key,
        Prisma.sql`${matching} ORDER BY ${by} LIMIT ${limit}`,
      );
      const [rows, view] = await Promise.all([reading, viewFor(query, reading)]);
      return toPage(rows, query, ({ sortKey, id }) => [sortKey, id], view);
    },

    async getOffer(query) {
      const [first] = await select(
        database,
        query,
        Prisma.sql`0`,
        Prisma.sql`id = ${query.offerId}::uuid`,
      );
      const row = found(first, offerSubject);
      const { total = 0, count = 0 } =
        (await database.client.merchantRating.findUnique({ where: { id: row.merchantId } })) ?? {};
      return {
        ...(await viewFor(query, [row]))(row),
        merchantRating: toAverageRating(total, count),
      };
    },

    async listCities() {
      const rows = await replica.query<CityDto[]>`
        SELECT min(city) AS name, count(*)::int AS offers,
          json_build_object('lat', avg(lat), 'lng', avg(lng), 'system', min(coordinate_system)) AS location
        FROM task.offer WHERE ${openSql(ports.clock.now())}
        GROUP BY city_key ORDER BY offers DESC, name LIMIT 100`;
      const data = region.country === 'CN' ? rows.map(inChinese) : rows;
      return { data, nextCursor: null };
    },
  };
}
