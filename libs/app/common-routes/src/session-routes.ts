import {
  AccountSuspended,
  codePurposes,
  CountryNotServed,
  EmailTaken,
  PhoneOptedOut,
  PhoneUnreachable,
  sentCodeDto,
  sessionDto,
  TooManyCodes,
  TooManyGuesses,
  TotpRequired,
  WrongCode,
  WrongCredentials,
  WrongTotp,
} from '@tandian/account';
import type { Application } from '@tandian/composition';
import { input, type Route, route } from '@tandian/http';
import { IllegalTransition, NotFound, type Party, refusal } from '@tandian/kernel';
import { z } from 'zod';
import { type Customer, done } from './audience';
import { digitsInput, emailInput, nothing, passwordInput } from './inputs';

const password = z.string().max(200);

const OneWayToSignIn = refusal('one_way_to_sign_in', 'invalid', () => ({
  en: 'Give either phone and code, or email and password.',
  zh: '请提供手机号和验证码，或邮箱和密码。',
}));

const passwordRefusals = [WrongCredentials, AccountSuspended];

function customerSignInRoutes(
  { account, platform: { region } }: Application,
  party: Customer,
): Route[] {
  const phone = input.mobile(region);
  const code = digitsInput(6);
  return [
    route({
      name: 'requestVerificationCode',
      summary: 'Send a code to a phone',
      method: 'post',
      path: '/verification-codes',
      access: 'anyone',
      creates: 'itself',
      body: z.object({ phone, purpose: z.enum(codePurposes).default('sign_in') }),
      returns: sentCodeDto,
      refusals: [CountryNotServed, PhoneUnreachable, PhoneOptedOut, TooManyCodes],
      handle: ({ body, language, address }) => account.requestCode({ ...body, language, address }),
    }),
    route({
      name: 'signIn',
      summary: 'Sign in with a code, which signs a new phone up, or with a password',
      method: 'post',
      path: '/sessions',
      access: 'anyone',
      creates: 'itself',
      body: z.object({ phone, code, email: emailInput, password }).partial(),
      returns: sessionDto,
      refusals: [...passwordRefusals, TooManyGuesses, OneWayToSignIn],
      handle: ({ body: { phone, code, email, password }, address }) => {
        if (phone && code) return account.signInWithCode({ phone, code, party });
        if (email && password)
          return account.signInWithPassword({ email, password, party, address });
        throw OneWayToSignIn();
      },
    }),
    route({
      name: 'signUp',
      summary: 'Sign up with an e-mail address',
      method: 'post',
      path: '/accounts',
      access: 'anyone',
      creates: 'itself',
      body: z.object({ email: emailInput, password: passwordInput }),
      returns: sessionDto,
      refusals: [EmailTaken],
      handle: ({ body, address }) => account.signUpWithEmail({ ...body, party, address }),
    }),
    route({
      name: 'resetPassword',
      summary: 'Set a new password, with a reset_password code sent to the bound phone',
      method: 'post',
      path: '/password-resets',
      access: 'anyone',
      body: z.object({ phone, code, password: passwordInput }),
      returns: nothing,
      refusals: [WrongCode, TooManyGuesses, NotFound, IllegalTransition],
      handle: ({ body }) => done(account.resetPassword(body)),
    }),
  ];
}

const staffSignInRoute = ({ account }: Application): Route =>
  route({
    name: 'signIn',
    summary: 'Sign in with a password',
    method: 'post',
    path: '/sessions',
    access: 'anyone',
    creates: 'itself',
    body: z.object({ email: emailInput, password, totp: digitsInput(6).optional() }),
    returns: sessionDto,
    refusals: [...passwordRefusals, TotpRequired, WrongTotp],
    handle: ({ body, address }) => account.signInWithPassword({ ...body, party: 'staff', address }),
  });

export const sessionRoutes = (app: Application, party: Party): Route[] => [
  ...(party === 'staff' ? [staffSignInRoute(app)] : customerSignInRoutes(app, party)),
  route({
    name: 'signOut',
    summary: 'Sign out here',
    method: 'delete',
    path: '/sessions/current',
    access: 'signed_in',
    returns: nothing,
    handle: ({ caller }) => done(app.account.signOut(caller)),
  }),
  route({
    name: 'signOutEverywhere',
    summary: 'Sign out on every device, in every role',
    method: 'delete',
    path: '/sessions',
    access: 'signed_in',
    returns: nothing,
    handle: ({ caller }) => done(app.account.signOutEverywhere({ by: caller })),
  }),
];
