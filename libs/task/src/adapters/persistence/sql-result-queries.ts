import { allOf, newestFirst, Prisma, readCursor, toPage } from '@tandian/database';
import {
  type AccountId,
  byId,
  found,
  isStaffOr,
  mapPage,
  Money,
  NotFound,
  type OrderId,
  type Region,
  type Viewer,
} from '@tandian/kernel';
import { z } from 'zod';
import type { ProgressDto } from '../../application/dto/offer-dto';
import { redemptionView } from '../../application/dto/redemption-dto';
import { type Sums, toReturnDto } from '../../application/dto/return-dto';
import type { TaskPorts } from '../../application/ports';
import { offerOfOrder } from '../../application/reactions/open-offer';
import type { ResultQueries, ReturnQuery } from '../../application/task-queries';
import { type OfferState, offerSubject, slotsLeft } from '../../domain/offer/offer';
import type { TaskStatus } from '../../domain/task/task-status';
import { sumsSql, tasksWithTills } from './return-sql';
import { toRedemptionState } from './sql-redemption-repository';
import type { TaskDatabase } from './task-database';
import { seenBy, withinScope } from './task-scope-sql';

const groupKeys = {
  influencer: Prisma.sql`influencer_id`,
  store: Prisma.sql`store_id`,
  campaign: Prisma.sql`(SELECT coalesce(campaign_id, id) FROM task.offer WHERE offer.id = offer_id)`,
};

type Line = Sums & { id: string; latestOfferId: OrderId };
type Tally = Sums & { status: TaskStatus; count: number; spendReported: number };

/** What a merchant's money has bought. These read the tasks themselves, so they are exact at any moment. */
export function sqlResultQueries(
  { database, region }: { database: TaskDatabase; region: Region },
  ports: Pick<TaskPorts, 'offers' | 'orders' | 'stores' | 'influencers' | 'clock'>,
): ResultQueries {
  const { currency, timeZone } = region;
  const asked = ({ by, ...scope }: ReturnQuery): Prisma.Sql =>
    allOf(seenBy(by), withinScope(scope, timeZone));

  async function progressOf(offers: readonly OfferState[], by: Viewer): Promise<ProgressDto> {
    if (!isStaffOr(by, found(offers[0], offerSubject).merchantId)) throw NotFound(offerSubject);
    const tallies = await database.query<Tally[]>`
      SELECT status, count(*)::int AS count, ${sumsSql},
        coalesce(sum(reward + fee) FILTER (WHERE results IS NOT NULL), 0)::float8 AS "spendReported"
      FROM ${tasksWithTills} WHERE offer_id = ANY(${offers.map(({ id }) => id)}::uuid[]) GROUP BY status`;
    const ofOffers = (figure: (offer: OfferState) => number): number =>
      offers.reduce((total, offer) => total + figure(offer), 0);
    const ofTasks = (figure: (tally: Tally) => number): number =>
      tallies.reduce((total, tally) => total + figure(tally), 0);
    const money = (figure: (tally: Tally) => number): Money => Money.of(ofTasks(figure), currency);
    const views = ofTasks((it) => it.reported.views);
    return {
      slots: ofOffers(({ terms }) => terms.slots),
      slotsLeft: ofOffers((offer) => slotsLeft(offer, ports.clock.now())),
      slotsTaken: ofOffers(({ taken }) => taken),
      tasks: Object.fromEntries(tallies.map((tally) => [tally.status, tally.count])),
      spent: money((it) => it.spend),
      selfReported: {
        views,
        likes: ofTasks((it) => it.reported.likes),
        comments: ofTasks((it) => it.reported.comments),
        shares: ofTasks((it) => it.reported.shares),
      },
      costPerThousandViews: money((it) => it.spendReported).perThousand(views),
      redemptions: ofTasks((it) => it.customers),
      revenue: money((it) => it.revenue),
    };
  }

  return {
    getProgress: async ({ by, orderId }) => progressOf([await offerOfOrder(ports, orderId)], by),

    getCampaignProgress: async ({ by, campaignId }) =>
      progressOf(
        await ports.offers.findStates(await ports.offers.findIdsOfCampaign(campaignId)),
        by,
      ),

    async getReturn(query) {
      const [sums] = await database.query<[Sums]>`
        SELECT ${sumsSql} FROM ${tasksWithTills} WHERE ${asked(query)}`;
      return toReturnDto(sums, currency);
    },

    async listReturnLines({ groupBy, ...query }) {
      const before = readCursor(query, z.tuple([z.int(), z.uuid()]));
      const lines = await database.query<Line[]>`
        SELECT * FROM (
          SELECT ${groupKeys[groupBy]} AS id, max(offer_id::text) AS "latestOfferId", ${sumsSql}
          FROM ${tasksWithTills}
          WHERE ${asked(query)} AND (status = 'completed' OR till.customers > 0) GROUP BY 1
        ) AS line WHERE ${allOf(before && Prisma.sql`(customers, id) < (${before[0]}::float8, ${before[1]}::uuid)`)}
        ORDER BY customers DESC, id DESC LIMIT ${query.limit + 1}`;
      const offers = byId(await ports.offers.findStates(lines.map((it) => it.latestOfferId)));
      const people = byId(
        await ports.influencers.findMany(
          groupBy === 'influencer' ? lines.map(({ id }) => id as AccountId) : [],
        ),
      );
      return toPage(
        lines,
        query,
        ({ customers, id }) => [customers, id],
        (line) => {
          const { venue, terms, campaign } = found(offers.get(line.latestOfferId), offerSubject);
          const names = {
            influencer: people.get(line.id as AccountId)?.nickname ?? null,
            store: venue.name,
            campaign: campaign ? terms.title : `${terms.title} · ${venue.name}`,
          };
          const isCampaign = line.id === campaign?.id;
          return { id: line.id, name: names[groupBy], isCampaign, ...toReturnDto(line, currency) };
        },
      );
    },

    async getTill({ by }) {
      const storeIds = await ports.stores.findStoresServedBy(by);
      const offer = await database.client.offer.findFirst({
        where: { storeId: { in: storeIds }, customerOffer: { not: null } },
        select: { id: true },
      });
      return { takesCodes: offer !== null };
    },

    async listRedemptions({ by, ...request }) {
      const page = await newestFirst(
        request,
        database.client.redemption,
        {
          OR: [{ merchantId: by.accountId }, ...(by.memberId ? [] : [{ enteredBy: by.accountId }])],
        },
        toRedemptionState,
      );
      return mapPage(page, await redemptionView(ports, page.data, by));
    },
  };
}
