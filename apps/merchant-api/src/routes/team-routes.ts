import {
  AlreadyAMember,
  businessDto,
  memberDto,
  OwnerAsMember,
  TooManyMembers,
} from '@tandian/account';
import { done, nothing } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { AccountDeleted, PhoneRequired, teamRoles } from '@tandian/kernel';
import { z } from 'zod';

const access = ['merchant'] as const;
const accountParam = input.idParam(values.accountId);
const role = z.enum(teamRoles);

export const teamRoutes = ({ account, platform: { region } }: Application): Route[] => [
  route({
    name: 'addMember',
    summary: 'Let someone act for my business, as a manager or an accountant',
    method: 'post',
    path: '/members',
    access,
    creates: 'keyed',
    body: z.object({ phone: input.mobile(region), role }),
    returns: memberDto,
    refusals: [PhoneRequired, OwnerAsMember, AlreadyAMember, TooManyMembers, AccountDeleted],
    handle: ({ caller, body }) => account.addMember({ ...body, by: caller }),
  }),
  route({
    name: 'listMembers',
    summary: 'My team',
    method: 'get',
    path: '/members',
    access,
    query: z.object(input.page),
    returns: pageOf(memberDto),
    handle: ({ caller, query }) => account.listMembers({ ...query, by: caller }),
  }),
  route({
    name: 'changeMemberRole',
    summary: 'Give a member another role, with effect at once',
    method: 'patch',
    path: '/members/{id}',
    access,
    params: accountParam,
    body: z.object({ role }),
    returns: memberDto,
    handle: ({ caller, params, body }) =>
      account.changeMemberRole({ ...body, memberId: params.id, by: caller }),
  }),
  route({
    name: 'removeMember',
    summary: 'Remove a member, with effect at once',
    method: 'delete',
    path: '/members/{id}',
    access,
    params: accountParam,
    returns: nothing,
    handle: ({ caller, params }) => done(account.removeMember({ memberId: params.id, by: caller })),
  }),
  route({
    name: 'listBusinesses',
    summary: 'The businesses of others that I can act for',
    method: 'get',
    path: '/businesses',
    access: 'signed_in',
    query: z.object(input.page),
    returns: pageOf(businessDto),
    handle: ({ caller, query }) => account.listBusinesses({ ...query, by: caller }),
  }),
  route({
    name: 'leaveTeam',
    summary: "Leave a business's team",
    method: 'post',
    path: '/businesses/{id}/leave',
    access: 'signed_in',
    params: accountParam,
    returns: nothing,
    handle: ({ caller, params }) => done(account.leaveTeam({ merchantId: params.id, by: caller })),
  }),
];
