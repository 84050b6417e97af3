import type { OrderFacade, StoreFacade } from '@tandian/contracts';
import { allOf, Prisma, readCursor, toPage } from '@tandian/database';
import { businessDateOf, byId, datesBetween, type OrderId, type StoreId } from '@tandian/kernel';
import { z } from 'zod';
import {
  type Reports,
  toInfluencerFigures,
  toMerchantFigures,
  toPlatformFigures,
} from '../../application/dto/report-dto';
import { addUp, type Figures, type Period, settlePeriod } from '../../domain/metrics';
import type { ReportingPlatform } from '../subscribers/reporting-subscriptions';

export interface ReportingNeighbours {
  readonly stores: StoreFacade;
  readonly orders: OrderFacade;
}

const storedFigures = z.record(z.string(), z.number());

/** Adds up the figures that meet a condition, for each value of one column. */
export const sumBy = (
  { database }: ReportingPlatform,
  column: 'date' | 'subject' | 'store_id',
  condition: Prisma.Sql,
  limit: number | null = null,
): Promise<{ id: string; figures: Figures }[]> =>
  database.query`
    SELECT id::text, json_object_agg(metric, value) AS figures FROM (
      SELECT ${Prisma.raw(column)} AS id, metric, sum(value) AS value FROM reporting.figure WHERE ${condition} GROUP BY 1, 2
    ) AS sums GROUP BY sums.id ORDER BY sums.id DESC LIMIT ${limit}`;

export function sqlReports(
  platform: ReportingPlatform,
  { stores, orders }: ReportingNeighbours,
): Reports {
  const {
    database,
    clock,
    region: { currency, timeZone },
  } = platform;
  const periodOf = (asked: Partial<Period>): Period =>
    settlePeriod(asked, businessDateOf(clock.now(), timeZone));
  const within = ({ from, to }: Period): Prisma.Sql => Prisma.sql`date BETWEEN ${from} AND ${to}`;

  function report<Shown>(
    period: Period,
    days: { id: string; figures: Figures }[],
    show: (figures: Figures, currency: string) => Shown,
  ): Period & { totals: Shown; days: (Shown & { date: string })[] } {
    const known = byId(days);
    return {
      ...period,
      totals: show(addUp(days.map(({ figures }) => figures)), currency),
      days: datesBetween(period.from, period.to).map((date) => ({
        date,
        ...show(known.get(date)?.figures ?? {}, currency),
      })),
    };
  }

  async function namesOf(
    by: 'order' | 'store',
    ids: string[],
  ): Promise<Map<string, { name: string; storeName?: string }>> {
    return by === 'store'
      ? new Map((await stores.findStores(ids as StoreId[])).map(({ id, name }) => [id, { name }]))
      : new Map(
          (await orders.findOrders(ids as OrderId[])).map(({ id, title, storeName }) => [
            id,
            { name: title, storeName },
          ]),
        );
  }

  return {
    async getMerchantReport({ merchantId, storeId, ...asked }) {
      const period = periodOf(asked);
      const own = allOf(
        within(period),
        Prisma.sql`merchant_id = ${merchantId}::uuid`,
        storeId && Prisma.sql`store_id = ${storeId}::uuid`,
      );
      return report(period, await sumBy(platform, 'date', own), toMerchantFigures);
    },

    async listMerchantLines({ merchantId, by, ...request }) {
      const column = by === 'store' ? 'store_id' : 'subject';
      const before = readCursor(request, z.uuid());
      const own = allOf(
        within(periodOf(request)),
        Prisma.sql`merchant_id = ${merchantId}::uuid`,
        before && Prisma.sql`${Prisma.raw(column)} < ${before}`,
      );
      const rows = await sumBy(platform, column, own, request.limit + 1);
      const names = await namesOf(
        by,
        rows.map(({ id }) => id),
      );
      return toPage(
        rows,
        request,
        ({ id }) => id,
        ({ id, figures }) => ({
          id,
          name: names.get(id)?.name ?? '',
          storeName: names.get(id)?.storeName ?? null,
          ...toMerchantFigures(figures, currency),
        }),
      );
    },

    async getInfluencerReport({ influencerId, ...asked }) {
      const period = periodOf(asked);
      return report(
        period,
        await sumBy(platform, 'date', allOf(within(period), Prisma.sql`subject = ${influencerId}`)),
        toInfluencerFigures,
      );
    },

    async getPlatformReport(asked) {
      const period = periodOf(asked);
      const rows = await database.client.platformDay.findMany({
        where: { date: { gte: period.from, lte: period.to } },
      });
      const summed = rows.map(({ date, figures }) => ({
        id: date,
        figures: storedFigures.parse(figures),
      }));
      const rest = datesBetween(period.from, period.to).filter(
        (date) => !summed.some(({ id }) => id === date),
      );
      return report(
        period,
        [...summed, ...(await sumBy(platform, 'date', Prisma.sql`date = ANY(${rest}::text[])`))],
        toPlatformFigures,
      );
    },
  };
}
