import { searchInput, wordsInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import {
  cityDto,
  favouriteDto,
  LocationRequired,
  NotEligible,
  OfferClosed,
  offerDetailDto,
  offerDto,
  OfferFull,
  offerSorts,
  offerStatuses,
  pitchLimits,
  taskDto,
} from '@tandian/task';
import { z } from 'zod';

const access = ['influencer'] as const;
export const offerParam = input.idParam(values.orderId);

export const feedFilters = {
  ...input.queryLocation,
  sort: z
    .enum(offerSorts)
    .optional()
    .describe('By distance if lat and lng are given, else by recency.'),
  city: searchInput,
  category: values.category.optional(),
  platform: values.platform.optional(),
  campaignId: values.campaignId
    .optional()
    .describe('Lists all of its stores. Otherwise a campaign appears once, with its nearest.'),
  q: wordsInput,
};

const feedQuery = input.pageByStatus(offerStatuses).extend({
  ...feedFilters,
  invited: z.stringbool().optional(),
  favourite: z.stringbool().optional(),
  eligible: z
    .stringbool()
    .optional()
    .describe('True for only those that I could claim now. A page may then be short.'),
});

export const offerRoutes = ({ task }: Application): Route[] => [
  route({
    name: 'listOffers',
    summary: 'Open offers, each with whether I qualify',
    method: 'get',
    path: '/offers',
    access,
    query: feedQuery,
    returns: pageOf(offerDto),
    refusals: [LocationRequired, input.HalfALocation],
    handle: ({ caller, query, language }) =>
      task.listOffers({
        ...query,
        position: input.positionIn(query),
        by: caller,
        language,
      }),
  }),
  route({
    name: 'getOffer',
    summary: 'An offer',
    method: 'get',
    path: '/offers/{id}',
    access,
    params: offerParam,
    query: z.object(input.queryLocation),
    returns: offerDetailDto,
    refusals: [input.HalfALocation],
    handle: ({ caller, params, query, language }) =>
      task.getOffer({
        offerId: params.id,
        position: input.positionIn(query),
        by: caller,
        language,
      }),
  }),
  route({
    name: 'claimOffer',
    summary: 'Take a slot, or apply for one; a repeat gives the same task',
    method: 'post',
    path: '/offers/{id}/claim',
    access,
    creates: 'itself',
    params: offerParam,
    body: z.object({ pitch: input.optionalText(pitchLimits.max) }),
    returns: taskDto,
    refusals: [OfferFull, OfferClosed, NotEligible],
    handle: ({ caller, params, body }) =>
      task.claimOffer({ offerId: params.id, by: caller, pitch: body.pitch }),
  }),
  route({
    name: 'favourOffer',
    summary: 'Keep an offer among my favourites',
    method: 'put',
    path: '/offers/{id}/favourite',
    access,
    params: offerParam,
    returns: favouriteDto,
    handle: ({ caller, params }) =>
      task.favourOffer({ offerId: params.id, by: caller, favourite: true }),
  }),
  route({
    name: 'unfavourOffer',
    summary: 'Take an offer from my favourites',
    method: 'delete',
    path: '/offers/{id}/favourite',
    access,
    params: offerParam,
    returns: favouriteDto,
    handle: ({ caller, params }) =>
      task.favourOffer({ offerId: params.id, by: caller, favourite: false }),
  }),
  route({
    name: 'listCities',
    summary: 'The hundred cities with the most open offers',
    method: 'get',
    path: '/cities',
    access,
    returns: pageOf(cityDto),
    handle: () => task.listCities(),
  }),
];
