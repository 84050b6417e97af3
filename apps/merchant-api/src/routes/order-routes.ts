import { wordsInput, wholeNumberInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import {
  DeadlinePassed,
  IllegalTransition,
  InsufficientFunds,
  NotFound,
  UnknownImage,
} from '@tandian/kernel';
import {
  campaignLimits,
  InvalidTerms,
  MerchantSuspended,
  OrderChanged,
  orderDto,
  orderStatuses,
  PartOfCampaign,
  PriceChanged,
  quoteDto,
  StoreChangedHands,
  StoreNotApproved,
} from '@tandian/order';
import { progressDto } from '@tandian/task';
import { z } from 'zod';
import { termsInput } from './terms-input';

const access = ['merchant', 'manager'] as const;
export const orderParam = input.idParam(values.orderId);
const draftRefusals = [NotFound, InvalidTerms, StoreNotApproved, MerchantSuspended, UnknownImage];

const orderFilters = input.pageByStatus(orderStatuses).extend({
  storeId: values.storeId.optional(),
  campaignId: values.campaignId.optional(),
  inCampaign: z.stringbool().optional().describe('False leaves out the orders of campaigns.'),
  q: wordsInput,
});

export function orderRoutes({ order, task, platform: { region } }: Application): Route[] {
  const { priced, proposed, changes: changed } = termsInput(region);

  return [
    route({
      name: 'quoteOrder',
      summary: 'What an order would cost, or a campaign for a number of `stores`',
      method: 'post',
      path: '/quotes',
      access,
      body: z.object({ ...priced, stores: wholeNumberInput(campaignLimits.stores).optional() }),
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
      body: z.object({ storeId: values.storeId, ...proposed }),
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
      body: z.object({ storeId: values.storeId.optional(), ...changed }),
      returns: orderDto,
      refusals: [...draftRefusals, IllegalTransition, PartOfCampaign],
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
        PartOfCampaign,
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
        PartOfCampaign,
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
      refusals: [IllegalTransition, PartOfCampaign],
      handle: ({ caller, params }) => order.cancelOrder({ orderId: params.id, by: caller }),
    }),
    route({
      name: 'extendOrder',
      summary: 'Give an open order a later time to claim by',
      method: 'post',
      path: '/orders/{id}/extend',
      access,
      params: orderParam,
      body: z.object({ claimBy: input.instant }),
      returns: orderDto,
      refusals: [IllegalTransition, DeadlinePassed, InvalidTerms],
      handle: ({ caller, params, body }) =>
        order.extendOrder({ ...body, orderId: params.id, by: caller }),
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
