import { done, nothing } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition, mapPage, NotFound } from '@tandian/kernel';
import { MAX_STORES_AT_ONCE, personDto, storeCardDto, TooManyClerks } from '@tandian/store';
import { z } from 'zod';
import { storeParam } from './store-routes';

const access = ['merchant', 'manager'] as const;

export const clerkRoutes = ({ store, platform: { region } }: Application): Route[] => [
  route({
    name: 'listClerks',
    summary: "A store's clerks",
    method: 'get',
    path: '/stores/{id}/clerks',
    access,
    params: storeParam,
    returns: pageOf(personDto),
    handle: ({ caller, params }) => store.listClerks({ by: caller, storeId: params.id }),
  }),
  route({
    name: 'addClerk',
    summary: 'Let someone check influencers in',
    method: 'post',
    path: '/stores/{id}/clerks',
    access,
    creates: 'keyed',
    params: storeParam,
    body: z.object({ phone: input.mobile(region) }),
    returns: personDto,
    refusals: [IllegalTransition, TooManyClerks],
    handle: ({ caller, params, body }) =>
      store.addClerk({ storeId: params.id, by: caller, phone: body.phone }),
  }),
  route({
    name: 'removeClerk',
    summary: 'Remove a clerk',
    method: 'delete',
    path: '/stores/{id}/clerks/{clerkId}',
    access,
    params: storeParam.extend({ clerkId: values.accountId }),
    returns: nothing,
    refusals: [IllegalTransition],
    handle: ({ caller, params }) =>
      done(
        store.removeClerk({
          storeId: params.id,
          by: caller,
          clerkId: params.clerkId,
        }),
      ),
  }),
  route({
    name: 'addClerkToStores',
    summary: 'Let someone check influencers in at many stores: at all of them, or at none',
    method: 'post',
    path: '/clerks',
    access,
    creates: 'keyed',
    body: z.object({
      phone: input.mobile(region),
      storeIds: z.array(values.storeId).min(1).max(MAX_STORES_AT_ONCE),
    }),
    returns: personDto,
    refusals: [NotFound, IllegalTransition, TooManyClerks],
    handle: ({ caller, body }) => store.addClerkToStores({ ...body, by: caller }),
  }),
  route({
    name: 'removeClerkEverywhere',
    summary: 'Remove a clerk from all of my stores',
    method: 'delete',
    path: '/clerks/{id}',
    access,
    params: input.idParam(values.accountId),
    returns: nothing,
    handle: ({ caller, params }) =>
      done(store.removeClerkEverywhere({ by: caller, clerkId: params.id })),
  }),
  route({
    name: 'listWorkplaces',
    summary: 'The stores at which I can check influencers in',
    method: 'get',
    path: '/workplaces',
    access,
    query: z.object(input.page),
    returns: pageOf(storeCardDto),
    async handle({ caller, query }) {
      if (!caller.memberId) return store.listWorkplaces({ ...query, accountId: caller.accountId });
      // A member has the business's stores, and not those at which its owner is a clerk.
      const own = await store.listStores({ ...query, by: caller, status: 'approved' });
      return mapPage(own, (it) => storeCardDto.parse(it));
    },
  }),
];
