import type { Application } from '@tandian/composition';
import { type RecordKind, recordKinds } from '@tandian/contracts';
import { pageOf, type Route, route } from '@tandian/http';
import { isRole, type Role, staffRoles } from '@tandian/kernel';
import { foundRecordDto } from '@tandian/review';
import { z } from 'zod';
import { financeAndSupport } from './access';

const readers: Record<RecordKind, readonly Role[]> = {
  account: staffRoles,
  store: staffRoles,
  order: staffRoles,
  task: staffRoles,
  withdrawal: financeAndSupport,
  top_up: financeAndSupport,
};

const kindsFor = (roles: readonly Role[]): RecordKind[] =>
  recordKinds.filter((kind) => readers[kind].some((role) => roles.includes(role)));

export const searchRoutes = ({ review }: Application): Route[] => [
  route({
    name: 'findRecords',
    summary: 'Up to 10 records of each kind that my roles let me see',
    method: 'get',
    path: '/search',
    access: staffRoles,
    query: z.object({
      q: z
        .string()
        .trim()
        .min(1)
        .max(100)
        .meta({ description: 'A phone, a name, a record number or an id.', example: '64CC4486' }),
    }),
    returns: pageOf(foundRecordDto),
    handle: ({ caller, query }) =>
      review.findRecords({ q: query.q, kinds: kindsFor(caller.roles.filter(isRole)) }),
  }),
];
