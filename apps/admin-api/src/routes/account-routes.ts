import {
  accountDto,
  accountStatuses,
  NotOnOneself,
  PhoneTaken,
  TooManyGuesses,
  WrongCode,
} from '@tandian/account';
import { digitsInput, wordsInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition, roles, staffRoles } from '@tandian/kernel';
import { creditChangeDto, NotReversible, standingDto } from '@tandian/task';
import { z } from 'zod';
import { admins } from './access';

export const accountParam = input.idParam(values.accountId);

export const accountRoutes = (app: Application): Route[] => {
  const { account, task, platform } = app;
  return [
    route({
      name: 'listAccounts',
      summary: 'Look up accounts by phone, e-mail or nickname',
      method: 'get',
      path: '/accounts',
      access: staffRoles,
      query: input
        .pageByStatus(accountStatuses)
        .extend({ role: z.enum(roles).optional(), q: wordsInput }),
      returns: pageOf(accountDto),
      handle: ({ query: { role, ...query } }) =>
        account.listAccounts({ ...query, roles: role && [role] }),
    }),
    route({
      name: 'getAccount',
      summary: 'An account',
      method: 'get',
      path: '/accounts/{id}',
      access: staffRoles,
      params: accountParam,
      returns: accountDto,
      handle: ({ params }) => account.getAccount({ accountId: params.id, party: 'staff' }),
    }),
    route({
      name: 'suspendAccount',
      summary: 'Suspend an account, and sign it out',
      method: 'post',
      path: '/accounts/{id}/suspend',
      access: admins,
      params: accountParam,
      body: input.note,
      returns: accountDto,
      refusals: [IllegalTransition, NotOnOneself],
      handle: ({ caller, params, body }) =>
        account.suspendAccount({ ...body, accountId: params.id, by: caller }),
    }),
    route({
      name: 'reinstateAccount',
      summary: 'Lift a suspension',
      method: 'post',
      path: '/accounts/{id}/reinstate',
      access: admins,
      params: accountParam,
      returns: accountDto,
      refusals: [IllegalTransition],
      handle: ({ params }) => account.reinstateAccount({ accountId: params.id }),
    }),
    route({
      name: 'replaceLostPhone',
      summary:
        'Replace a lost phone, with a change_phone code that the person had sent to the new one',
      method: 'post',
      path: '/accounts/{id}/change-phone',
      access: admins,
      params: accountParam,
      body: z.object({ phone: input.mobile(platform.region), code: digitsInput(6) }),
      returns: accountDto,
      refusals: [WrongCode, TooManyGuesses, PhoneTaken, IllegalTransition],
      handle: ({ params, body }) => account.replaceLostPhone({ ...body, accountId: params.id }),
    }),
    route({
      name: 'getStanding',
      summary: "An influencer's credit, rating and running tasks",
      method: 'get',
      path: '/accounts/{id}/standing',
      access: staffRoles,
      params: accountParam,
      returns: standingDto,
      handle: ({ params }) => task.getStanding({ influencerId: params.id }),
    }),
    route({
      name: 'listCreditChanges',
      summary: "Every change of an influencer's credit",
      method: 'get',
      path: '/accounts/{id}/credit-changes',
      access: staffRoles,
      params: accountParam,
      query: z.object(input.page),
      returns: pageOf(creditChangeDto),
      handle: ({ params, query }) =>
        task.listCreditChanges({ ...query, influencerId: params.id, party: 'staff' }),
    }),
    route({
      name: 'reverseCreditChange',
      summary: 'Reverse a change of credit',
      method: 'post',
      path: '/credit-changes/{id}/reverse',
      access: admins,
      params: input.idParam(values.idOf('credit change')),
      body: input.note,
      returns: standingDto,
      refusals: [NotReversible],
      handle: ({ params, body }) => task.reverseCreditChange({ ...body, changeId: params.id }),
    }),
  ];
};
