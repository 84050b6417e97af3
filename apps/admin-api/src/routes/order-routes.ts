import { wordsInput, withSignals } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { DeadlinePassed, IllegalTransition, staffRoles } from '@tandian/kernel';
import {
  campaignDto,
  MerchantSuspended,
  orderDto,
  orderRejectionReasons,
  orderStatuses,
  StoreChangedHands,
  StoreNotApproved,
  StoresUnavailable,
} from '@tandian/order';
import { progressDto } from '@tandian/task';
import { z } from 'zod';
import { reviewers } from './access';
import { decisionRoutes } from './decision-routes';

const orderParam = input.idParam(values.orderId);

export const orderRoutes = ({ order, task, review }: Application): Route[] => [
  route({
    name: 'listOrders',
    summary: 'Look up paid orders',
    method: 'get',
    path: '/orders',
    access: staffRoles,
    query: input.pageByStatus(orderStatuses).extend({
      storeId: values.storeId.optional(),
      merchantId: values.accountId.optional(),
      campaignId: values.campaignId.optional(),
      q: wordsInput,
    }),
    returns: pageOf(orderDto),
    handle: ({ caller, query }) =>
      withSignals(review, 'order').page(caller, order.listOrders({ ...query, by: caller })),
  }),
  route({
    name: 'getOrder',
    summary: 'An order',
    method: 'get',
    path: '/orders/{id}',
    access: staffRoles,
    params: orderParam,
    returns: orderDto,
    handle: ({ caller, params }) =>
      withSignals(review, 'order').one(caller, order.getOrder({ by: caller, orderId: params.id })),
  }),
  route({
    name: 'getOrderProgress',
    summary: 'Slots, tasks and results of an order that has opened',
    method: 'get',
    path: '/orders/{id}/progress',
    access: staffRoles,
    params: orderParam,
    returns: progressDto,
    handle: ({ caller, params }) => task.getProgress({ by: caller, orderId: params.id }),
  }),
  ...decisionRoutes({
    noun: 'Order',
    path: '/orders',
    id: values.orderId,
    reasons: orderRejectionReasons,
    returns: orderDto,
    refusals: [
      DeadlinePassed,
      StoreNotApproved,
      StoreChangedHands,
      StoresUnavailable,
      MerchantSuspended,
    ],
    approve: (orderId, by) => order.approveOrder({ orderId, by }),
    reject: (orderId, by, rejection) => order.rejectOrder({ orderId, by, rejection }),
  }),
  route({
    name: 'closeOrder',
    summary: 'Close an open order',
    method: 'post',
    path: '/orders/{id}/close',
    access: reviewers,
    params: orderParam,
    body: z.object({ note: input.optionalText(1000) }),
    returns: orderDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params, body }) =>
      order.closeOrder({ ...body, by: caller, orderId: params.id }),
  }),
  route({
    name: 'closeCampaign',
    summary: 'Close the open orders of a campaign',
    method: 'post',
    path: '/campaigns/{id}/close',
    access: reviewers,
    params: input.idParam(values.campaignId),
    body: z.object({ note: input.optionalText(1000) }),
    returns: campaignDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params, body }) =>
      order.closeCampaign({ ...body, by: caller, campaignId: params.id }),
  }),
];
