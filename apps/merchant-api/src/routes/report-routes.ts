import { periodInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { InvalidPeriod, merchantLineDto, merchantReportDto } from '@tandian/reporting';
import { returnDto, returnGroupings, returnLineDto } from '@tandian/task';
import { z } from 'zod';

const access = ['merchant', 'manager'] as const;

const whichTasks = z.object({
  ...periodInput,
  orderId: values.orderId.optional(),
  campaignId: values.campaignId.optional(),
  storeId: values.storeId.optional(),
});

export const reportRoutes = ({ reporting, task }: Application): Route[] => [
  route({
    name: 'getReport',
    summary: 'My spend, visits, posts and reach by day; the last 30 days unless told',
    method: 'get',
    path: '/reports/summary',
    access,
    query: z.object({ ...periodInput, storeId: values.storeId.optional() }),
    returns: merchantReportDto,
    refusals: [InvalidPeriod],
    handle: ({ caller, query }) =>
      reporting.getMerchantReport({ ...query, merchantId: caller.accountId }),
  }),
  route({
    name: 'listReportLines',
    summary: 'The same figures for each order, or each store',
    method: 'get',
    path: '/reports/lines',
    access,
    query: z.object({
      ...input.page,
      ...periodInput,
      by: z.enum(['order', 'store']).default('order'),
    }),
    returns: pageOf(merchantLineDto),
    refusals: [InvalidPeriod],
    handle: ({ caller, query }) =>
      reporting.listMerchantLines({ ...query, merchantId: caller.accountId }),
  }),
  route({
    name: 'getReturnOnSpend',
    summary:
      'What the tasks that began in a period have cost and brought, by how each figure was obtained',
    method: 'get',
    path: '/reports/return-on-spend',
    access,
    query: whichTasks,
    returns: returnDto,
    handle: ({ caller, query }) => task.getReturn({ ...query, by: caller }),
  }),
  route({
    name: 'listReturnOnSpendLines',
    summary: 'The same figures for each influencer, store or campaign, most customers first',
    method: 'get',
    path: '/reports/return-on-spend/lines',
    access,
    query: whichTasks.extend({ ...input.page, by: z.enum(returnGroupings).default('influencer') }),
    returns: pageOf(returnLineDto),
    handle: ({ caller, query }) =>
      task.listReturnLines({ ...query, groupBy: query.by, by: caller }),
  }),
];
