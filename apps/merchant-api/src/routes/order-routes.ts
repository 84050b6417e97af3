import { wordsInput, wholeNumberInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition, InsufficientFunds, NotFound } from '@tandian/kernel';
import {
  InvalidTerms,
  MerchantSuspended,
  OrderChanged,
  orderDto,
  orderStatuses,
  PriceChanged,
  quoteDto,
  StoreChangedHands,
  StoreNotApproved,
  Terms,
} from '@tandian/order';
import { progressDto } from '@tandian/task';
import { z } from 'zod';

const access = ['merchant', 'manager'] as const;
export const orderParam = input.idParam(values.orderId);
const { limits } = Terms;
const draftRefusals = [NotFound, InvalidTerms, StoreNotApproved, MerchantSuspended];

const orderFilters = input
  .pageByStatus(orderStatuses)
  .extend({ storeId: values.storeId.optional(), q: wordsInput });

export function orderRoutes({ order, task, platform: { region } }: Application): Route[] {
  const priced = z.object({ slots: z.int(), reward: input.money(region) });
  const required = priced.extend({
    storeId: values.storeId,
    title: input.text(limits.title.max),
    brief: input.text(limits.brief.max),
    perk: z.string().trim().max(limits.perk.max),
    platform: values.platform,
    contentType: values.contentType,
    claimBy: input.instant,
  });
  const optional = z
    .object({
      minFollowers: wholeNumberInput(limits.minFollowers),
      daysToVisit: wholeNumberInput(limits.daysToVisit),
      daysToPublish: wholeNumberInput(limits.daysToPublish),
      daysToKeep: wholeNumberInput(limits.daysToKeep),
      selection: values.selectionMode,
      draftReview: z.boolean(),
      checkInByCodeOnly: z.boolean(),
      visitingHours: values.visitingHours,
      partySize: wholeNumberInput(limits.partySize).nullable(),
    })
    .partial().shape;

  return [
    route({
      name: 'quoteOrder',
      summary: 'What an order would cost',
      method: 'post',
      path: '/quotes',
      access,
      body: priced,
      returns: quoteDto,
      refusals: [InvalidTerms],
      handle: ({ body }) => order.quoteOrder(body),
    }),
    route({
      name: 'draftOrder',
      summary: 'Draft an order',
      method: 'post',
      path: '/orders',
      access,
      creates: 'keyed',
      body: required.extend({ ...optional, perk: required.shape.perk.default('') }),
      returns: orderDto,
      refusals: draftRefusals,
      handle: ({ caller, body: { storeId, ...terms } }) =>
        order.draftOrder({ by: caller, storeId, terms }),
    }),
    route({
      name: 'listOrders',
      summary: 'My orders',
      method: 'get',
      path: '/orders',
      access,
      query: orderFilters,
      returns: pageOf(orderDto),
      handle: ({ caller, query }) => order.listOrders({ ...query, by: caller }),
    }),
    route({
      name: 'getOrder',
      summary: 'One of my orders',
      method: 'get',
      path: '/orders/{id}',
      access,
      params: orderParam,
      returns: orderDto,
      handle: ({ caller, params }) => order.getOrder({ by: caller, orderId: params.id }),
    }),
    route({
      name: 'editOrder',
      summary: 'Change a draft',
      method: 'patch',
      path: '/orders/{id}',
      access,
      params: orderParam,
      body: required.partial().extend(optional),
      returns: orderDto,
      refusals: [...draftRefusals, IllegalTransition],
      handle: ({ caller, params, body: { storeId, ...changes } }) =>
        order.editOrder({ orderId: params.id, by: caller, storeId, changes }),
    }),
    route({
      name: 'copyOrder',
      summary: 'Copy an order to a new draft',
      method: 'post',
      path: '/orders/{id}/copy',
      access,
      creates: 'keyed',
      params: orderParam,
      body: z.object({ storeId: values.storeId.optional() }),
      returns: orderDto,
      refusals: draftRefusals,
      handle: ({ caller, params, body }) =>
        order.copyOrder({ ...body, orderId: params.id, by: caller }),
    }),
    route({
      name: 'payOrder',
      summary: 'Pay a draft from my balance, which sends it to review',
      method: 'post',
      path: '/orders/{id}/pay',
      access,
      params: orderParam,
      body: z.object({ expectedTotal: input.money(region).optional() }),
      returns: orderDto,
      refusals: [
        InsufficientFunds,
        PriceChanged,
        MerchantSuspended,
        IllegalTransition,
        OrderChanged,
        InvalidTerms,
        StoreNotApproved,
        StoreChangedHands,
      ],
      handle: ({ caller, params, body }) =>
        order.payOrder({ ...body, orderId: params.id, by: caller }),
    }),
    route({
      name: 'payOrderAfterTopUp',
      summary:
        'Have a draft paid when a top-up that is not yet paid arrives. An edit takes this back',
      method: 'post',
      path: '/orders/{id}/pay-after-top-up',
      access,
      params: orderParam,
      body: z.object({ topUpId: values.topUpId, expectedTotal: input.money(region).optional() }),
      returns: orderDto,
      refusals: [
        PriceChanged,
        MerchantSuspended,
        IllegalTransition,
        InvalidTerms,
        StoreNotApproved,
        StoreChangedHands,
      ],
      handle: ({ caller, params, body }) =>
        order.payOrderAfterTopUp({ ...body, orderId: params.id, by: caller }),
    }),
    route({
      name: 'cancelOrder',
      summary: 'Cancel an order that has not opened, for a full refund',
      method: 'post',
      path: '/orders/{id}/cancel',
      access,
      params: orderParam,
      returns: orderDto,
      refusals: [IllegalTransition],
      handle: ({ caller, params }) => order.cancelOrder({ orderId: params.id, by: caller }),
    }),
    route({
      name: 'closeOrder',
      summary: 'Close an open order, and get its unclaimed slots back',
      method: 'post',
      path: '/orders/{id}/close',
      access,
      params: orderParam,
      returns: orderDto,
      refusals: [IllegalTransition],
      handle: ({ caller, params }) =>
        order.closeOrder({ orderId: params.id, by: caller, note: null }),
    }),
    route({
      name: 'getOrderProgress',
      summary: 'Slots, tasks and results of an order that has opened',
      method: 'get',
      path: '/orders/{id}/progress',
      access,
      params: orderParam,
      returns: progressDto,
      handle: ({ caller, params }) => task.getProgress({ by: caller, orderId: params.id }),
    }),
  ];
}
