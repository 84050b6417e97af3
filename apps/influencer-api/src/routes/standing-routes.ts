import { periodInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { input, pageOf, type Route, route } from '@tandian/http';
import { influencerReportDto, InvalidPeriod } from '@tandian/reporting';
import { creditChangeDto, standingDto } from '@tandian/task';
import { z } from 'zod';

const access = ['influencer'] as const;

export const standingRoutes = ({ task, reporting }: Application): Route[] => [
  route({
    name: 'getStanding',
    summary: 'My credit, rating and running tasks',
    method: 'get',
    path: '/standing',
    access,
    returns: standingDto,
    handle: ({ caller }) => task.getStanding({ influencerId: caller.accountId }),
  }),
  route({
    name: 'listCreditChanges',
    summary: 'Every change of my credit, with its reason',
    method: 'get',
    path: '/credit-changes',
    access,
    query: z.object(input.page),
    returns: pageOf(creditChangeDto),
    handle: ({ caller, query }) =>
      task.listCreditChanges({ ...query, influencerId: caller.accountId, party: caller.party }),
  }),
  route({
    name: 'getReport',
    summary: 'My earnings by day; the last 30 days unless told',
    method: 'get',
    path: '/reports/summary',
    access,
    query: z.object(periodInput),
    returns: influencerReportDto,
    refusals: [InvalidPeriod],
    handle: ({ caller, query }) =>
      reporting.getInfluencerReport({ ...query, influencerId: caller.accountId }),
  }),
];
