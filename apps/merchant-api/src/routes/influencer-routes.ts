import { searchInput, wholeNumberInput, wordsInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { campaignLimits, Terms } from '@tandian/order';
import {
  AlreadyInvited,
  audienceDto,
  influencerDto,
  invitationDto,
  OfferClosed,
  OfferFull,
} from '@tandian/task';
import { z } from 'zod';
import { orderParam } from './order-routes';

const access = ['merchant', 'manager'] as const;
const influencerParam = input.idParam(values.accountId);

export const influencerRoutes = ({ task }: Application): Route[] => [
  route({
    name: 'listInfluencers',
    summary: 'Find influencers with an approved channel',
    method: 'get',
    path: '/influencers',
    access,
    query: z.object({
      ...input.page,
      platform: values.platform.optional(),
      minFollowers: input.queryNumber(z.int().min(0).max(2_000_000_000)).optional(),
      city: searchInput,
      category: values.category.optional(),
      q: wordsInput,
    }),
    returns: pageOf(influencerDto),
    handle: ({ caller, query }) => task.searchInfluencers({ ...query, by: caller }),
  }),
  route({
    name: 'countAudience',
    summary: 'How many influencers would qualify for an order with these terms',
    method: 'post',
    path: '/audience-counts',
    access,
    body: z.object({
      platform: values.platform,
      minFollowers: wholeNumberInput(Terms.limits.minFollowers).default(0),
      storeIds: z.array(values.storeId).max(campaignLimits.stores.max).default([]),
    }),
    returns: audienceDto,
    handle: ({ caller, body }) => task.countAudience({ ...body, by: caller }),
  }),
  route({
    name: 'getInfluencer',
    summary: "An influencer's public profile",
    method: 'get',
    path: '/influencers/{id}',
    access,
    params: influencerParam,
    returns: influencerDto,
    handle: ({ caller, params }) => task.getInfluencer({ by: caller, influencerId: params.id }),
  }),
  route({
    name: 'inviteInfluencer',
    summary: 'Invite an influencer to an open order',
    method: 'post',
    path: '/orders/{id}/invitations',
    access,
    creates: 'keyed',
    params: orderParam,
    body: z.object({ influencerId: values.accountId }),
    returns: invitationDto,
    refusals: [AlreadyInvited, OfferClosed, OfferFull],
    handle: ({ caller, params, body }) =>
      task.inviteInfluencer({ ...body, orderId: params.id, by: caller }),
  }),
  route({
    name: 'blockInfluencer',
    summary: 'Keep an influencer from claiming my offers',
    method: 'post',
    path: '/influencers/{id}/block',
    access,
    params: influencerParam,
    returns: influencerDto,
    handle: ({ caller, params }) =>
      task.blockInfluencer({ by: caller, influencerId: params.id, blocked: true }),
  }),
  route({
    name: 'unblockInfluencer',
    summary: 'Lift a block',
    method: 'post',
    path: '/influencers/{id}/unblock',
    access,
    params: influencerParam,
    returns: influencerDto,
    handle: ({ caller, params }) =>
      task.blockInfluencer({ by: caller, influencerId: params.id, blocked: false }),
  }),
  route({
    name: 'listBlockedInfluencers',
    summary: 'The influencers that I have blocked',
    method: 'get',
    path: '/blocked-influencers',
    access,
    query: z.object(input.page),
    returns: pageOf(influencerDto),
    handle: ({ caller, query }) => task.listBlocked({ ...query, by: caller }),
  }),
];
