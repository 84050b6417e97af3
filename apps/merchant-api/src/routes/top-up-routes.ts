import { inSandbox } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { type Download, download, input, pageOf, type Route, route } from '@tandian/http';
import {
  AccountDeleted,
  DeadlinePassed,
  IllegalTransition,
  PhoneRequired,
  Refusal,
} from '@tandian/kernel';
import {
  AmountNotPayable,
  AmountTooSmall,
  BadSignature,
  checkoutProblems,
  MoreThanPaid,
  ProviderNotOffered,
  topUpDto,
  topUpStatuses,
} from '@tandian/wallet';
import { z } from 'zod';
import { receiptPage, sandboxPage } from './payment-pages';

const access = ['merchant'] as const;
const topUpParam = input.idParam(values.topUpId);

const redirectTo = (url: string): Download => ({
  contentType: 'text/plain; charset=utf-8',
  content: '',
  redirectTo: url,
});

const receiptOf = (id: string): string => `/api/merchant/v1/top-ups/${id}/receipt`;

export const topUpRoutes = ({ wallet, platform }: Application): Route[] => [
  route({
    name: 'startTopUp',
    summary: 'Start a top-up, to be paid at its payUrl',
    method: 'post',
    path: '/top-ups',
    access,
    creates: 'keyed',
    body: z.object({
      amount: input.money(platform.region),
      provider: z.string().max(20).optional(),
    }),
    returns: topUpDto,
    refusals: [PhoneRequired, AmountTooSmall, AmountNotPayable, ProviderNotOffered, AccountDeleted],
    handle: ({ caller, body }) => wallet.startTopUp({ ...body, by: caller }),
  }),
  route({
    name: 'listTopUps',
    summary: 'My top-ups',
    method: 'get',
    path: '/top-ups',
    access: ['merchant', 'accountant'],
    query: input.pageByStatus(topUpStatuses),
    returns: pageOf(topUpDto),
    handle: ({ caller, query }) => wallet.listTopUps({ ...query, by: caller }),
  }),
  route({
    name: 'getTopUp',
    summary: 'One of my top-ups',
    method: 'get',
    path: '/top-ups/{id}',
    access: ['merchant', 'accountant'],
    params: topUpParam,
    returns: topUpDto,
    handle: ({ caller, params }) => wallet.getTopUp({ by: caller, topUpId: params.id }),
  }),

  // A payer's browser has no token. It has the id, which cannot be guessed and allows only paying.
  route({
    name: 'openCheckout',
    summary: "The payUrl: redirects a browser to the provider's page",
    method: 'get',
    path: '/top-ups/{id}/checkout',
    access: 'anyone',
    params: topUpParam,
    returns: download,
    produces: 'redirect',
    refusals: [IllegalTransition, DeadlinePassed],
    async handle({ params: { id }, headers }) {
      try {
        const checkout = await wallet.openCheckout({ topUpId: id });
        return redirectTo(
          'url' in checkout ? checkout.url : `${receiptOf(id)}?problem=${checkout.problem}`,
        );
      } catch (error) {
        // A program gets the refusal. A person gets the page that says it is paid or has expired.
        const isOver = error instanceof Refusal && error.kind === 'conflict';
        if (!isOver || !headers.accept?.includes('text/html')) throw error;
        return redirectTo(`${receiptOf(id)}?problem=outdated`);
      }
    },
  }),
  route({
    name: 'showReceipt',
    summary: 'The page that a payer comes back to',
    method: 'get',
    path: '/top-ups/{id}/receipt',
    access: 'anyone',
    params: topUpParam,
    query: z.object({ problem: z.enum(checkoutProblems).optional() }),
    returns: download,
    produces: ['text/html'],
    handle: async ({ params, query, language }) =>
      receiptPage(await wallet.getPayment({ topUpId: params.id }), language, query.problem),
  }),
  route({
    name: 'receivePaymentNotification',
    summary: 'Where a payment provider sends its signed notifications',
    method: 'post',
    path: '/payment-notifications/{provider}',
    access: 'anyone',
    params: z.object({ provider: z.enum(['alipay', 'stripe']) }),
    maxUploadBytes: 512 * 1024,
    returns: download,
    produces: ['text/plain'],
    refusals: [BadSignature, ProviderNotOffered],
    handle: async ({ params, upload, headers }) => ({
      contentType: 'text/plain; charset=utf-8',
      content: await wallet.receiveNotification({
        provider: params.provider,
        body: upload,
        headers,
      }),
    }),
  }),

  ...inSandbox(platform, [
    route({
      name: 'payInSandbox',
      summary: "Play the provider's notification that a top-up is paid",
      method: 'post',
      path: '/sandbox/top-ups/{id}/pay',
      access,
      params: topUpParam,
      returns: topUpDto,
      handle: ({ caller, params }) => wallet.payInSandbox({ topUpId: params.id, by: caller }),
    }),
    route({
      name: 'chargeBackInSandbox',
      summary:
        "Play the provider's notification of a chargeback: of `amount`, or of all that is left",
      method: 'post',
      path: '/sandbox/top-ups/{id}/charge-back',
      access,
      params: topUpParam,
      body: z.object({ amount: input.money(platform.region).optional() }),
      returns: topUpDto,
      refusals: [MoreThanPaid, AmountTooSmall],
      handle: ({ caller, params, body }) =>
        wallet.chargeBackInSandbox({ ...body, topUpId: params.id, by: caller }),
    }),
    route({
      name: 'showSandboxPage',
      summary: "The sandbox provider's payment page",
      method: 'get',
      path: '/sandbox/top-ups/{id}/page',
      access: 'anyone',
      params: topUpParam,
      returns: download,
      produces: ['text/html'],
      handle: async ({ params, language }) =>
        sandboxPage(await wallet.getPayment({ topUpId: params.id }), language),
    }),
    route({
      name: 'payOnSandboxPage',
      summary: "What that page's button does",
      method: 'post',
      path: '/sandbox/top-ups/{id}/page',
      access: 'anyone',
      params: topUpParam,
      returns: download,
      produces: 'redirect',
      handle: async ({ params }) =>
        redirectTo(receiptOf((await wallet.payInSandbox({ topUpId: params.id })).id)),
    }),
  ]),
];
