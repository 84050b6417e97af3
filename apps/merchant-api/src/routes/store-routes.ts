import { newStoreInput, wordsInput, storeChangesInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import { IllegalTransition, PhoneRequired, UnknownImage } from '@tandian/kernel';
import { ChangeInReview, DuplicateStore, storeDto, storeStatuses } from '@tandian/store';

const access = ['merchant', 'manager'] as const;
export const storeParam = input.idParam(values.storeId);

export const storeRoutes = ({ store, platform: { region } }: Application): Route[] => [
  route({
    name: 'enterStore',
    summary: 'Enter a store, for staff to review',
    method: 'post',
    path: '/stores',
    access,
    creates: 'keyed',
    body: newStoreInput(region),
    returns: storeDto,
    refusals: [PhoneRequired, DuplicateStore, UnknownImage],
    handle: ({ caller, body }) => store.enterStore({ by: caller, details: body }),
  }),
  route({
    name: 'listStores',
    summary: 'My stores',
    method: 'get',
    path: '/stores',
    access,
    query: input.pageByStatus(storeStatuses).extend({ q: wordsInput }),
    returns: pageOf(storeDto),
    handle: ({ caller, query }) => store.listStores({ ...query, by: caller }),
  }),
  route({
    name: 'getStore',
    summary: 'One of my stores',
    method: 'get',
    path: '/stores/{id}',
    access,
    params: storeParam,
    returns: storeDto,
    handle: ({ caller, params }) => store.getStore({ by: caller, storeId: params.id }),
  }),
  route({
    name: 'editStore',
    summary: 'Change a store; on an approved one, name, address, location and licence go to review',
    method: 'patch',
    path: '/stores/{id}',
    access,
    params: storeParam,
    body: storeChangesInput(region),
    returns: storeDto,
    refusals: [IllegalTransition, ChangeInReview, UnknownImage],
    handle: ({ caller, params, body }) =>
      store.editStore({ storeId: params.id, by: caller, changes: body }),
  }),
  route({
    name: 'correctStore',
    summary: 'Correct a store, or its change, while it is in review',
    method: 'post',
    path: '/stores/{id}/correct',
    access,
    params: storeParam,
    body: storeChangesInput(region),
    returns: storeDto,
    refusals: [IllegalTransition, DuplicateStore, UnknownImage],
    handle: ({ caller, params, body }) =>
      store.correctStore({ storeId: params.id, by: caller, changes: body }),
  }),
  route({
    name: 'resubmitStore',
    summary: 'Send a corrected store to review again',
    method: 'post',
    path: '/stores/{id}/resubmit',
    access,
    params: storeParam,
    returns: storeDto,
    refusals: [IllegalTransition, DuplicateStore],
    handle: ({ caller, params }) => store.resubmitStore({ storeId: params.id, by: caller }),
  }),
  route({
    name: 'closeStore',
    summary: 'Close a store for good, and with it its orders',
    method: 'post',
    path: '/stores/{id}/close',
    access,
    params: storeParam,
    returns: storeDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params }) => store.closeStore({ storeId: params.id, by: caller }),
  }),
];
