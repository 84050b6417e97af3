import { wholeNumberInput } from '@tandian/common-routes';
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
  campaignDto,
  campaignLimits,
  InvalidTerms,
  MerchantSuspended,
  OrderChanged,
  PriceChanged,
  StoresUnavailable,
} from '@tandian/order';
import { progressDto } from '@tandian/task';
import { z } from 'zod';
import { termsInput } from './terms-input';

const access = ['merchant', 'manager'] as const;
const params = input.idParam(values.campaignId);
const action = { method: 'post', access, params, returns: campaignDto } as const;

const storeIds = z
  .array(values.storeId)
  .min(campaignLimits.stores.min)
  .max(campaignLimits.stores.max);
const maxPerInfluencer = wholeNumberInput(campaignLimits.maxPerInfluencer)
  .nullable()
  .describe('How many of the stores one influencer may take. Null for any number.');

const ofStores = [InvalidTerms, StoresUnavailable, MerchantSuspended];
const draftRefusals = [NotFound, UnknownImage, ...ofStores];
const paymentRefusals = [IllegalTransition, PriceChanged, ...ofStores];

export function campaignRoutes({ order, task, platform: { region } }: Application): Route[] {
  const { proposed, changes: changed } = termsInput(region);
  const expectedTotal = input.money(region).optional();

  return [
    route({
      name: 'draftCampaign',
      summary: 'Draft one order for each of several stores. `slots` is for each store',
      method: 'post',
      path: '/campaigns',
      access,
      creates: 'keyed',
      body: z.object({ storeIds, maxPerInfluencer: maxPerInfluencer.default(null), ...proposed }),
      returns: campaignDto,
      refusals: draftRefusals,
      handle: ({ caller, body: { storeIds, maxPerInfluencer, ...terms } }) =>
        order.draftCampaign({ by: caller, storeIds, maxPerInfluencer, terms }),
    }),
    route({
      name: 'listCampaigns',
      summary: 'My campaigns',
      method: 'get',
      path: '/campaigns',
      access,
      query: z.object(input.page),
      returns: pageOf(campaignDto),
      handle: ({ caller, query }) => order.listCampaigns({ ...query, by: caller }),
    }),
    route({
      ...action,
      name: 'getCampaign',
      summary: 'One of my campaigns',
      method: 'get',
      path: '/campaigns/{id}',
      handle: ({ caller, params }) => order.getCampaign({ campaignId: params.id, by: caller }),
    }),
    route({
      ...action,
      name: 'editCampaign',
      summary:
        "Change a draft's terms or stores. The order of a store that is left out is cancelled",
      method: 'patch',
      path: '/campaigns/{id}',
      body: z.object({
        storeIds: storeIds.optional(),
        maxPerInfluencer: maxPerInfluencer.optional(),
        ...changed,
      }),
      refusals: [...draftRefusals, IllegalTransition],
      handle: ({ caller, params, body: { storeIds, maxPerInfluencer, ...changes } }) =>
        order.editCampaign({
          campaignId: params.id,
          by: caller,
          storeIds,
          maxPerInfluencer,
          changes,
        }),
    }),
    route({
      ...action,
      name: 'payCampaign',
      summary: 'Pay all of its orders from my balance, or none, which sends it to review',
      path: '/campaigns/{id}/pay',
      body: z.object({ expectedTotal }),
      refusals: [InsufficientFunds, OrderChanged, ...paymentRefusals],
      handle: ({ caller, params, body }) =>
        order.payCampaign({ ...body, campaignId: params.id, by: caller }),
    }),
    route({
      ...action,
      name: 'payCampaignAfterTopUp',
      summary:
        'Have a draft paid when a top-up that is not yet paid arrives. An edit takes this back',
      path: '/campaigns/{id}/pay-after-top-up',
      body: z.object({ topUpId: values.topUpId, expectedTotal }),
      refusals: paymentRefusals,
      handle: ({ caller, params, body }) =>
        order.payCampaignAfterTopUp({ ...body, campaignId: params.id, by: caller }),
    }),
    route({
      ...action,
      name: 'cancelCampaign',
      summary: 'Cancel a campaign that has not opened, for a full refund',
      path: '/campaigns/{id}/cancel',
      refusals: [IllegalTransition],
      handle: ({ caller, params }) => order.cancelCampaign({ campaignId: params.id, by: caller }),
    }),
    route({
      ...action,
      name: 'extendCampaign',
      summary: 'Give its open orders a later time to claim by',
      path: '/campaigns/{id}/extend',
      body: z.object({ claimBy: input.instant }),
      refusals: [IllegalTransition, DeadlinePassed, InvalidTerms],
      handle: ({ caller, params, body }) =>
        order.extendCampaign({ ...body, campaignId: params.id, by: caller }),
    }),
    route({
      ...action,
      name: 'closeCampaign',
      summary: 'Close its open orders, and get their unclaimed slots back',
      path: '/campaigns/{id}/close',
      refusals: [IllegalTransition],
      handle: ({ caller, params }) =>
        order.closeCampaign({ campaignId: params.id, by: caller, note: null }),
    }),
    route({
      name: 'getCampaignProgress',
      summary: 'Slots, tasks and results of all its orders that have opened',
      method: 'get',
      path: '/campaigns/{id}/progress',
      access,
      params,
      returns: progressDto,
      handle: ({ caller, params }) =>
        task.getCampaignProgress({ campaignId: params.id, by: caller }),
    }),
  ];
}
