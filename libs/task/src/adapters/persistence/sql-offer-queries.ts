import { findCity } from '@tandian/cities';
import { allOf, columnsOf, Prisma, type Rows, toPage } from '@tandian/database';
import {
  byId,
  found,
  NotFound,
  type OrderId,
  type Region,
  type StoreId,
  type TaskId,
} from '@tandian/kernel';
import {
  type CityDto,
  type OfferDto,
  toOfferDto,
  toPublicOfferDto,
} from '../../application/dto/offer-dto';
import { toAverageRating } from '../../application/dto/standing-dto';
import type { TaskPorts } from '../../application/ports';
import { type ClaimantPorts, describeClaimant } from '../../application/slots/describe-claimant';
import type { OfferQueries, OfferQuery } from '../../application/task-queries';
import { barsEveryOffer } from '../../domain/allocation/eligibility';
import { offerSubject } from '../../domain/offer/offer';
import { openSql, orderingOf, ownFiltersOf, pageSql, withinReachOf } from './feed-sql';
import { toOfferState } from './sql-offer-repository';
import type { TaskDatabase } from './task-database';

type PublicRow = Omit<Rows.Offer, 'position'> & { sortKey: number };
type FeedRow = PublicRow & { taskId: TaskId | null; invited: boolean; favourite: boolean };

const cursorKeyOf = ({ sortKey, id }: PublicRow): unknown => [sortKey, id];

/** Hangzhou becomes 杭州, and 杭州市 stays as it was typed. */
function inChinese(city: CityDto): CityDto {
  const { name } = findCity(city.name) ?? city;
  return city.name === `${name}市` ? city : { ...city, name };
}

export function sqlOfferQueries(
  { database, replica, region }: Record<'database' | 'replica', TaskDatabase> & { region: Region },
  ports: ClaimantPorts & Pick<TaskPorts, 'tasks' | 'eligibility' | 'rules'>,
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
        id = ANY(ARRAY(SELECT offer_id FROM task.invitation WHERE influencer_id = ${by.accountId}::uuid)) AS invited,
        id = ANY(ARRAY(SELECT offer_id FROM task.favourite WHERE influencer_id = ${by.accountId}::uuid)) AS favourite
      FROM task.offer WHERE ${rest}`;
  }

  function selectPublic(key: Prisma.Sql, rest: Prisma.Sql): Promise<PublicRow[]> {
    if (!ports.rules.publicOffers) throw NotFound({ en: 'public list of offers', zh: '公开招募' });
    return replica.query`SELECT ${offerColumns}, ${key} AS "sortKey" FROM task.offer WHERE ${rest}`;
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
    const states = byId(offers.map(toOfferState));
    const branchTasks = await ports.tasks.findBranchTasks([...states.values()], [claimant]);
    const by = { claimant, standing: standingOf(influencerId), position, language };
    return (row) =>
      toOfferDto(
        {
          offer: found(states.get(row.id as OrderId), offerSubject),
          branchTasks,
          taskId: row.taskId,
          invited: row.invited,
          favourite: row.favourite,
          related: related.filter(({ offerId }) => offerId === row.id),
        },
        by,
        ports.eligibility,
        ports.clock.now(),
      );
  }

  return {
    async listOffers(query) {
      const condition = allOf(
        ownFiltersOf(query, ports.clock.now()),
        query.eligible === true && withinReachOf(await describeClaimant(ports, query.by.accountId)),
      );
      const reading = select(replica, query, orderingOf(query).key, pageSql(query, condition));
      const [rows, view] = await Promise.all([reading, viewFor(query, reading)]);
      const page = toPage(rows, query, cursorKeyOf, view);
      if (query.eligible !== true) return page;
      const isHopeless = page.data.some(({ reasons }) => reasons.some(barsEveryOffer));
      return {
        data: page.data.filter(({ eligible }) => eligible),
        nextCursor: isHopeless ? null : page.nextCursor,
      };
    },

    async listPublicOffers(query) {
      const now = ports.clock.now();
      const rows = await selectPublic(orderingOf(query).key, pageSql(query, openSql(now)));
      return toPage(rows, query, cursorKeyOf, (row) =>
        toPublicOfferDto(toOfferState(row), query.position, now),
      );
    },

    async getPublicOffer({ offerId, position }) {
      const now = ports.clock.now();
      const [row] = await selectPublic(
        Prisma.sql`0`,
        Prisma.sql`id = ${offerId}::uuid AND ${openSql(now)}`,
      );
      return toPublicOfferDto(toOfferState(found(row, offerSubject)), position, now);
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
        openingHours: (await ports.stores.getContact(row.storeId as StoreId)).openingHours,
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
