import {
  accountDto,
  genders,
  OpenBusiness,
  personalDataDto,
  PhoneAlreadyBound,
  PhoneTaken,
  TooManyGuesses,
  WrongCode,
  WrongPassword,
} from '@tandian/account';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, type Route, route, StreamedJson } from '@tandian/http';
import { categories, languages, PhoneRequired, UnknownImage } from '@tandian/kernel';
import { z } from 'zod';
import { type Customer, done } from './audience';
import { digitsInput, nothing, passwordInput } from './inputs';

const place = z.string().trim().max(50).nullable();

const profileChanges = z
  .object({
    nickname: input.text(40).nullable(),
    avatarId: values.imageId.nullable(),
    gender: z.enum(genders).nullable(),
    country: place,
    province: place,
    city: place,
    interests: z.array(values.category).max(categories.length),
    language: z.enum(languages).nullable(),
  })
  .partial();

export const meRoutes = ({ account }: Application): Route[] => [
  route({
    name: 'getMe',
    summary: 'My account',
    method: 'get',
    path: '/me',
    access: 'signed_in',
    returns: accountDto,
    handle: ({ caller }) => account.getAccount(caller),
  }),
  route({
    name: 'editMe',
    summary: 'Change my profile',
    method: 'patch',
    path: '/me',
    access: 'signed_in',
    body: profileChanges,
    returns: accountDto,
    refusals: [UnknownImage],
    handle: ({ caller, body }) => account.updateProfile({ by: caller, changes: body }),
  }),
  route({
    name: 'changePassword',
    summary: 'Change my password, and sign out elsewhere',
    method: 'post',
    path: '/me/change-password',
    access: 'signed_in',
    body: z.object({ currentPassword: z.string().max(200), password: passwordInput }),
    returns: nothing,
    refusals: [WrongPassword],
    handle: ({ caller, body, address }) =>
      done(account.changePassword({ ...body, by: caller, token: caller.token, address })),
  }),
];

export function customerAccountRoutes(
  { account, platform: { region } }: Application,
  role: Customer,
): Route[] {
  const proof = { phone: input.mobile(region), code: digitsInput(6) };
  const phoneRefusals = [WrongCode, TooManyGuesses, PhoneTaken];
  return [
    route({
      name: 'bindPhone',
      summary: 'Bind a first phone, with a bind_phone code',
      method: 'post',
      path: '/me/bind-phone',
      access: [role],
      body: z.object(proof),
      returns: accountDto,
      refusals: [...phoneRefusals, PhoneAlreadyBound],
      handle: ({ caller, body }) => account.bindPhone({ by: caller, ...body }),
    }),
    route({
      name: 'changePhone',
      summary: 'Change my phone, with a change_phone code for the old and for the new',
      method: 'post',
      path: '/me/change-phone',
      access: [role],
      body: z.object({ ...proof, oldCode: proof.code }),
      returns: accountDto,
      refusals: [...phoneRefusals, PhoneRequired],
      handle: ({ caller, body }) => account.changePhone({ by: caller, ...body }),
    }),
    route({
      name: 'getMyData',
      summary: 'All that the platform holds about me',
      method: 'get',
      path: '/me/data',
      access: [role],
      returns: personalDataDto,
      handle: async ({ caller }) =>
        new StreamedJson<z.output<typeof personalDataDto>>(
          await account.downloadData({ by: caller }),
        ),
    }),
    route({
      name: 'deleteMe',
      summary: 'Delete my account, in both roles, for good',
      method: 'delete',
      path: '/me',
      access: [role],
      returns: accountDto,
      refusals: [OpenBusiness],
      handle: ({ caller }) => account.deleteAccount({ by: caller }),
    }),
  ];
}
