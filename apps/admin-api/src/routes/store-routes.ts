import { newStoreInput, wordsInput, withSignals } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition, staffRoles, UnknownImage } from '@tandian/kernel';
import {
  bindingDto,
  bindingRejectionReasons,
  bindingStatuses,
  DuplicateStore,
  storeDto,
  StoreChanged,
  StoreHasOwner,
  storeRejectionReasons,
  storeStatuses,
  transferDto,
  transferRejectionReasons,
  transferStatuses,
} from '@tandian/store';
import { z } from 'zod';
import { reviewers } from './access';
import { decisionRoutes } from './decision-routes';

const storeParam = input.idParam(values.storeId);
const ofStore = { storeId: values.storeId.optional() };
const bindingId = values.idOf('binding');
const transferId = values.idOf('transfer');

export const storeRoutes = ({ store, platform, review }: Application): Route[] => [
  route({
    name: 'listStores',
    summary: 'Look up stores',
    method: 'get',
    path: '/stores',
    access: staffRoles,
    query: input
      .pageByStatus(storeStatuses)
      .extend({ ownerId: values.accountId.optional(), q: wordsInput }),
    returns: pageOf(storeDto),
    handle: ({ caller, query }) =>
      withSignals(review, 'store').page(caller, store.listStores({ ...query, by: caller })),
  }),
  route({
    name: 'getStore',
    summary: 'A store',
    method: 'get',
    path: '/stores/{id}',
    access: staffRoles,
    params: storeParam,
    returns: storeDto,
    handle: ({ caller, params }) =>
      withSignals(review, 'store').one(caller, store.getStore({ by: caller, storeId: params.id })),
  }),
  route({
    name: 'enterUnownedStore',
    summary: 'List a store that has no owner yet',
    method: 'post',
    path: '/stores',
    access: reviewers,
    creates: 'keyed',
    body: newStoreInput(platform.region),
    returns: storeDto,
    refusals: [DuplicateStore, UnknownImage],
    handle: ({ caller, body }) => store.listStoreWithoutOwner({ by: caller, details: body }),
  }),
  ...decisionRoutes({
    noun: 'Store',
    path: '/stores',
    id: values.storeId,
    reasons: storeRejectionReasons,
    returns: storeDto,
    refusals: [DuplicateStore, StoreChanged],
    approval: z.object({
      revision: z
        .int()
        .optional()
        .describe('The one that you read. If the store has changed since, it is not approved.'),
    }),
    approve: (storeId, by, approval) => store.approveStore({ ...approval, storeId, by }),
    reject: (storeId, by, rejection) => store.rejectStore({ storeId, by, rejection }),
  }),
  route({
    name: 'moveStorePin',
    summary: 'Put right the location of a store, or of its change, while it is in review',
    method: 'post',
    path: '/stores/{id}/move-pin',
    access: reviewers,
    params: storeParam,
    body: z.object({ location: input.location }),
    returns: storeDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params, body }) =>
      store.movePin({ by: caller, ...body, storeId: params.id }),
  }),
  route({
    name: 'suspendStore',
    summary: 'Suspend a store, which closes its orders',
    method: 'post',
    path: '/stores/{id}/suspend',
    access: reviewers,
    params: storeParam,
    body: input.note,
    returns: storeDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params, body }) =>
      store.suspendStore({ by: caller, ...body, storeId: params.id }),
  }),
  route({
    name: 'reinstateStore',
    summary: 'Lift a suspension',
    method: 'post',
    path: '/stores/{id}/reinstate',
    access: reviewers,
    params: storeParam,
    returns: storeDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params }) => store.reinstateStore({ by: caller, storeId: params.id }),
  }),

  route({
    name: 'listBindings',
    summary: 'Binding requests',
    method: 'get',
    path: '/bindings',
    access: staffRoles,
    query: input.pageByStatus(bindingStatuses).extend(ofStore),
    returns: pageOf(bindingDto),
    handle: ({ caller, query }) => store.listBindings({ ...query, by: caller }),
  }),
  route({
    name: 'getBinding',
    summary: 'A binding request',
    method: 'get',
    path: '/bindings/{id}',
    access: staffRoles,
    params: input.idParam(bindingId),
    returns: bindingDto,
    handle: ({ caller, params }) => store.getBinding({ by: caller, bindingId: params.id }),
  }),
  ...decisionRoutes({
    noun: 'Binding',
    path: '/bindings',
    id: bindingId,
    reasons: bindingRejectionReasons,
    returns: bindingDto,
    refusals: [StoreHasOwner],
    approve: (id, by) => store.approveBinding({ bindingId: id, by }),
    reject: (id, by, rejection) => store.rejectBinding({ bindingId: id, by, rejection }),
  }),

  route({
    name: 'listTransfers',
    summary: 'Transfers',
    method: 'get',
    path: '/transfers',
    access: staffRoles,
    query: input.pageByStatus(transferStatuses).extend(ofStore),
    returns: pageOf(transferDto),
    handle: ({ caller, query }) => store.listTransfers({ ...query, by: caller }),
  }),
  route({
    name: 'getTransfer',
    summary: 'A transfer',
    method: 'get',
    path: '/transfers/{id}',
    access: staffRoles,
    params: input.idParam(transferId),
    returns: transferDto,
    handle: ({ caller, params }) => store.getTransfer({ by: caller, transferId: params.id }),
  }),
  ...decisionRoutes({
    noun: 'Transfer',
    path: '/transfers',
    id: transferId,
    reasons: transferRejectionReasons,
    returns: transferDto,
    approve: (id, by) => store.approveTransfer({ transferId: id, by }),
    reject: (id, by, rejection) => store.rejectTransfer({ transferId: id, by, rejection }),
  }),
];
