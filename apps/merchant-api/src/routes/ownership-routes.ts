import { searchInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import {
  DeadlinePassed,
  IllegalTransition,
  NotFound,
  PhoneRequired,
  UnknownImage,
} from '@tandian/kernel';
import {
  BindingAlreadyRequested,
  bindingDto,
  bindingStatuses,
  NoSuchMerchant,
  storeCardDto,
  StoreHasOwner,
  transferDto,
  transferStatuses,
  TransferUnderWay,
} from '@tandian/store';
import { z } from 'zod';

const access = ['merchant'] as const;
const bindingParam = input.idParam(values.idOf('binding'));
const transferParam = input.idParam(values.idOf('transfer'));
const ofStore = { storeId: values.storeId.optional() };

export const ownershipRoutes = ({ store, platform: { region } }: Application): Route[] => [
  route({
    name: 'listUnownedStores',
    summary: 'Listed stores that have no owner yet',
    method: 'get',
    path: '/unowned-stores',
    access,
    query: z.object({ ...input.page, q: searchInput }),
    returns: pageOf(storeCardDto),
    handle: ({ query }) => store.listUnownedStores(query),
  }),
  route({
    name: 'requestBinding',
    summary: 'Ask to become the owner of a listed store',
    method: 'post',
    path: '/bindings',
    access,
    creates: 'keyed',
    body: z.object({ storeId: values.storeId, evidence: input.evidence }),
    returns: bindingDto,
    refusals: [
      NotFound,
      PhoneRequired,
      StoreHasOwner,
      BindingAlreadyRequested,
      IllegalTransition,
      UnknownImage,
    ],
    handle: ({ caller, body }) => store.requestBinding({ ...body, merchantId: caller.accountId }),
  }),
  route({
    name: 'listBindings',
    summary: 'My binding requests',
    method: 'get',
    path: '/bindings',
    access,
    query: input.pageByStatus(bindingStatuses).extend(ofStore),
    returns: pageOf(bindingDto),
    handle: ({ caller, query }) => store.listBindings({ ...query, by: caller }),
  }),
  route({
    name: 'getBinding',
    summary: 'One of my binding requests',
    method: 'get',
    path: '/bindings/{id}',
    access,
    params: bindingParam,
    returns: bindingDto,
    handle: ({ caller, params }) => store.getBinding({ by: caller, bindingId: params.id }),
  }),
  route({
    name: 'cancelBinding',
    summary: 'Take back a binding request',
    method: 'post',
    path: '/bindings/{id}/cancel',
    access,
    params: bindingParam,
    returns: bindingDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params }) =>
      store.cancelBinding({ bindingId: params.id, merchantId: caller.accountId }),
  }),
  route({
    name: 'offerTransfer',
    summary: 'Offer a store to another merchant',
    method: 'post',
    path: '/transfers',
    access,
    creates: 'keyed',
    body: z.object({ storeId: values.storeId, phone: input.mobile(region) }),
    returns: transferDto,
    refusals: [NotFound, NoSuchMerchant, TransferUnderWay, IllegalTransition],
    handle: ({ caller, body }) => store.offerTransfer({ ...body, by: caller }),
  }),
  route({
    name: 'listTransfers',
    summary: 'Transfers from me and to me',
    method: 'get',
    path: '/transfers',
    access,
    query: input.pageByStatus(transferStatuses).extend(ofStore),
    returns: pageOf(transferDto),
    handle: ({ caller, query }) => store.listTransfers({ ...query, by: caller }),
  }),
  route({
    name: 'getTransfer',
    summary: 'A transfer from me or to me',
    method: 'get',
    path: '/transfers/{id}',
    access,
    params: transferParam,
    returns: transferDto,
    handle: ({ caller, params }) => store.getTransfer({ by: caller, transferId: params.id }),
  }),
  route({
    name: 'acceptTransfer',
    summary: 'Accept a store that is offered to me',
    method: 'post',
    path: '/transfers/{id}/accept',
    access,
    params: transferParam,
    returns: transferDto,
    refusals: [IllegalTransition, DeadlinePassed],
    handle: ({ caller, params }) => store.acceptTransfer({ by: caller, transferId: params.id }),
  }),
  route({
    name: 'cancelTransfer',
    summary: 'Back out of a transfer, on either side',
    method: 'post',
    path: '/transfers/{id}/cancel',
    access,
    params: transferParam,
    returns: transferDto,
    refusals: [IllegalTransition],
    handle: ({ caller, params }) => store.cancelTransfer({ by: caller, transferId: params.id }),
  }),
];
