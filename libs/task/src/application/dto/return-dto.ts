import { values } from '@tandian/contracts';
import { Money } from '@tandian/kernel';
import { z } from 'zod';
import type { Figures } from '../../domain/task/results';

const reach = z
  .object({
    posts: z.int().describe('How many posts these figures are of.'),
    ...values.results.shape,
  })
  .meta({ id: 'Reach' });

export const returnDto = z
  .object({
    spend: values.described(values.money, 'Rewards and fees of completed tasks.'),
    posts: z.int(),
    countedAtTill: z.object({
      customers: z.int(),
      revenue: values.money,
      costPerCustomer: values
        .orNull(values.money)
        .describe('Of the completed tasks that had a code, and the customers who quoted those.'),
    }),
    checkedByStaff: values.described(reach, 'From screenshots.'),
    selfReported: values.described(reach, 'As last typed by the influencers, checked or not.'),
  })
  .meta({ id: 'ReturnOnSpend' });
export type ReturnDto = z.output<typeof returnDto>;

export const returnLineDto = z
  .object({
    id: z
      .uuid()
      .describe('Of the influencer, store or campaign, or of an order outside any campaign.'),
    name: z.string().nullable(),
    isCampaign: z.boolean(),
    ...returnDto.shape,
  })
  .meta({ id: 'ReturnOnSpendLine' });
export type ReturnLineDto = z.output<typeof returnLineDto>;

/** What some tasks add up to, in minor units. */
export interface Sums {
  readonly spend: number;
  readonly posts: number;
  readonly customers: number;
  readonly revenue: number;
  /** Of only the tasks that are completed and had a code, so that like is divided by like. */
  readonly spendWithCode: number;
  readonly customersPaidFor: number;
  readonly checked: Figures & { posts: number };
  readonly reported: Figures & { posts: number };
}

export const toReturnDto = (sums: Sums, currency: string): ReturnDto => ({
  spend: Money.of(sums.spend, currency),
  posts: sums.posts,
  countedAtTill: {
    customers: sums.customers,
    revenue: Money.of(sums.revenue, currency),
    costPerCustomer: Money.of(sums.spendWithCode, currency).per(sums.customersPaidFor),
  },
  checkedByStaff: sums.checked,
  selfReported: sums.reported,
});
