import {
  accountDto,
  accountStatuses,
  EmailTaken,
  NotOnOneself,
  TotpAlreadyEnrolled,
  totpDto,
  WrongTotp,
} from '@tandian/account';
import { digitsInput, emailInput, monthInput, passwordInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition, staffRoles } from '@tandian/kernel';
import { bonusReportDto, fieldRepDto } from '@tandian/store';
import { z } from 'zod';
import { admins, allButSupport, finance } from './access';
import { accountParam } from './account-routes';

const rolesInput = z.array(z.enum(staffRoles)).min(1).max(staffRoles.length);

export const staffRoutes = ({ account, store }: Application): Route[] => [
  route({
    name: 'startTotp',
    summary: 'Get a secret for my authenticator app',
    method: 'post',
    path: '/me/totp',
    access: 'signed_in',
    returns: totpDto,
    refusals: [TotpAlreadyEnrolled],
    handle: ({ caller }) => account.startTotp({ by: caller }),
  }),
  route({
    name: 'confirmTotp',
    summary: 'Turn my authenticator on, with its first code',
    method: 'post',
    path: '/me/totp/confirm',
    access: 'signed_in',
    body: z.object({ totp: digitsInput(6) }),
    returns: accountDto,
    refusals: [WrongTotp, TotpAlreadyEnrolled],
    handle: ({ caller, body }) => account.confirmTotp({ ...body, by: caller, token: caller.token }),
  }),
  route({
    name: 'createStaff',
    summary: 'Create a member of staff',
    method: 'post',
    path: '/staff',
    access: admins,
    creates: 'keyed',
    body: z.object({
      email: emailInput,
      password: passwordInput,
      roles: rolesInput,
      nickname: input.optionalText(40),
    }),
    returns: accountDto,
    refusals: [EmailTaken],
    handle: ({ caller, body }) => account.createStaff({ ...body, by: caller }),
  }),
  route({
    name: 'listStaff',
    summary: 'Staff',
    method: 'get',
    path: '/staff',
    access: allButSupport,
    query: input.pageByStatus(accountStatuses),
    returns: pageOf(accountDto),
    handle: ({ query }) => account.listAccounts({ ...query, roles: staffRoles }),
  }),
  route({
    name: 'assignStaffRoles',
    summary: "Set a colleague's roles",
    method: 'put',
    path: '/staff/{id}/roles',
    access: admins,
    params: accountParam,
    body: z.object({ roles: rolesInput }),
    returns: accountDto,
    refusals: [NotOnOneself],
    handle: ({ caller, params, body }) =>
      account.assignStaffRoles({ ...body, accountId: params.id, by: caller }),
  }),
  route({
    name: 'assignStaffPassword',
    summary: "Set a colleague's password, and remove their authenticator",
    method: 'put',
    path: '/staff/{id}/password',
    access: admins,
    params: accountParam,
    body: z.object({ password: passwordInput }),
    returns: accountDto,
    refusals: [NotOnOneself, IllegalTransition],
    handle: ({ caller, params, body }) =>
      account.assignStaffPassword({ ...body, accountId: params.id, by: caller }),
  }),
  route({
    name: 'listFieldReps',
    summary: 'Field reps and their territories',
    method: 'get',
    path: '/field-reps',
    access: allButSupport,
    query: z.object(input.page),
    returns: pageOf(fieldRepDto),
    handle: ({ query }) => store.listFieldReps(query),
  }),
  route({
    name: 'getBonusReport',
    summary: "Each field rep's bonus for a month",
    method: 'get',
    path: '/field-reps/bonuses',
    access: finance,
    query: z.object({ month: monthInput }),
    returns: bonusReportDto,
    handle: ({ query }) => store.getBonusReport(query),
  }),
  route({
    name: 'assignTerritory',
    summary: 'Give a member of staff a territory; an empty one ends it',
    method: 'put',
    path: '/field-reps/{id}',
    access: admins,
    params: accountParam,
    body: z.object({
      areaCodes: z
        .array(z.string().regex(/^\d{1,6}$/))
        .max(200)
        .default([]),
      cities: z.array(input.text(50)).max(200).default([]),
    }),
    returns: fieldRepDto,
    handle: ({ params, body }) => store.assignTerritory({ ...body, id: params.id }),
  }),
];
