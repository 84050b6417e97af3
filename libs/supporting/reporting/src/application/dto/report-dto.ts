import { reviewQueues, values } from '@tandian/contracts';
import { type AccountId, Money, type Page, type PageRequest, type StoreId } from '@tandian/kernel';
import { z } from 'zod';
import type { Figures, Metric, Period } from '../../domain/metrics';

const { money } = values;

const reportOf = <Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<{
  from: z.ZodISODate;
  to: z.ZodISODate;
  totals: z.ZodObject<Shape>;
  days: z.ZodArray<z.ZodObject<Shape & { date: z.ZodISODate }>>;
}> =>
  z.object({
    from: z.iso.date(),
    to: z.iso.date(),
    totals: z.object(shape),
    days: z.array(z.object({ ...shape, date: z.iso.date() })),
  });

const merchantFigures = {
  spend: values.described(money, 'Rewards and fees of completed tasks.'),
  refunded: money,
  claims: z.int(),
  visits: z.int(),
  posts: z.int(),
  selfReported: values.results,
  costPerThousandViews: values.orNull(money),
};
export const merchantReportDto = reportOf(merchantFigures).meta({ id: 'MerchantReport' });
export type MerchantReportDto = z.output<typeof merchantReportDto>;

export const merchantLineDto = z
  .object({
    id: z.uuid(),
    name: z.string(),
    storeName: z.string().nullable().describe('For a line of an order.'),
    ...merchantFigures,
  })
  .meta({ id: 'MerchantReportLine' });
type MerchantLineDto = z.output<typeof merchantLineDto>;

export function toMerchantFigures(figures: Figures, currency: string): MerchantReportDto['totals'] {
  const {
    rewards = 0,
    fees = 0,
    refunded = 0,
    claims = 0,
    visits = 0,
    posts = 0,
    views = 0,
    likes = 0,
    comments = 0,
    shares = 0,
  } = figures;
  const spend = Money.of(rewards + fees, currency);
  return {
    spend,
    refunded: Money.of(refunded, currency),
    claims,
    visits,
    posts,
    selfReported: { views, likes, comments, shares },
    costPerThousandViews: spend.perThousand(views),
  };
}

export const influencerReportDto = reportOf({ earnings: money, completedTasks: z.int() }).meta({
  id: 'InfluencerReport',
});
export type InfluencerReportDto = z.output<typeof influencerReportDto>;

export const toInfluencerFigures = (
  { earnings = 0, completedTasks = 0 }: Figures,
  currency: string,
): InfluencerReportDto['totals'] => ({ earnings: Money.of(earnings, currency), completedTasks });

export const platformReportDto = reportOf({
  volume: values.described(money, 'The totals of the orders that opened.'),
  rewards: money,
  fees: money,
  refunded: money,
  toppedUp: money,
  withdrawn: values.described(values.signedMoney, 'Payouts, less those that bounced.'),
  signUps: z.int().describe('People who signed in for the first time. Staff are not counted.'),
  ordersOpened: z.int(),
  slotsOffered: z.int(),
  claims: z.int(),
  visits: z.int(),
  posts: z.int(),
  fillRate: z
    .number()
    .nullable()
    .describe('Of the slots that came to an end, the share that ended in a post.'),
  reviews: z.array(
    z.object({ queue: z.enum(reviewQueues), count: z.int(), averageWaitSeconds: z.int() }),
  ),
}).meta({ id: 'PlatformReport' });
export type PlatformReportDto = z.output<typeof platformReportDto>;

export function toPlatformFigures(figures: Figures, currency: string): PlatformReportDto['totals'] {
  const sum = (metric: Metric): Money => Money.of(figures[metric] ?? 0, currency);
  const {
    signUps = 0,
    ordersOpened = 0,
    slotsOffered = 0,
    claims = 0,
    visits = 0,
    posts = 0,
    slotsRefunded = 0,
  } = figures;
  return {
    volume: sum('volume'),
    rewards: sum('rewards'),
    fees: sum('fees'),
    refunded: sum('refunded'),
    toppedUp: sum('toppedUp'),
    withdrawn: { amount: figures.withdrawn ?? 0, currency },
    signUps,
    ordersOpened,
    slotsOffered,
    claims,
    visits,
    posts,
    fillRate: posts + slotsRefunded > 0 ? posts / (posts + slotsRefunded) : null,
    reviews: reviewQueues.flatMap((queue) => {
      const count = figures[`reviews.${queue}`];
      return count
        ? {
            queue,
            count,
            averageWaitSeconds: Math.round((figures[`waitedSeconds.${queue}`] ?? 0) / count),
          }
        : [];
    }),
  };
}

export interface Reports {
  getMerchantReport(
    query: Partial<Period> & { merchantId: AccountId; storeId?: StoreId },
  ): Promise<MerchantReportDto>;
  listMerchantLines(
    query: Partial<Period> & PageRequest & { merchantId: AccountId; by: 'order' | 'store' },
  ): Promise<Page<MerchantLineDto>>;
  getInfluencerReport(
    query: Partial<Period> & { influencerId: AccountId },
  ): Promise<InfluencerReportDto>;
  getPlatformReport(query: Partial<Period>): Promise<PlatformReportDto>;
}
