import { periodInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { InvalidPeriod, merchantLineDto, merchantReportDto } from '@tandian/reporting';
import { z } from 'zod';

const access = ['merchant', 'manager'] as const;

export const reportRoutes = ({ reporting }: Application): Route[] => [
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
];
