import { searchInput, wordsInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import {
  cityDto,
  LocationRequired,
  NotEligible,
  OfferClosed,
  offerDetailDto,
  offerDto,
  OfferFull,
  offerSorts,
  offerStatuses,
  taskDto,
} from '@tandian/task';
import { z } from 'zod';

const access = ['influencer'] as const;
const offerParam = input.idParam(values.orderId);

const feedQuery = input.pageByStatus(offerStatuses).extend({
  ...input.queryLocation,
  sort: z
    .enum(offerSorts)
    .optional()
    .describe('By distance if lat and lng are given, else by recency.'),
  city: searchInput,
  category: values.category.optional(),
  platform: values.platform.optional(),
  q: wordsInput,
  invited: z.stringbool().optional(),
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
    returns: taskDto,
    refusals: [OfferFull, OfferClosed, NotEligible],
    handle: ({ caller, params }) => task.claimOffer({ offerId: params.id, by: caller }),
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
