import type { Application } from '@tandian/composition';
import { input, pageOf, type Route, route } from '@tandian/http';
import { NotFound } from '@tandian/kernel';
import { LocationRequired, publicOfferDto } from '@tandian/task';
import { z } from 'zod';
import { feedFilters, offerParam } from './offer-routes';

export const publicOfferRoutes = ({ task }: Application): Route[] => [
  route({
    name: 'listPublicOffers',
    summary: 'Open offers, for anyone. Not found where the operator has turned this off',
    method: 'get',
    path: '/public/offers',
    access: 'anyone',
    query: z.object({ ...input.page, ...feedFilters }),
    returns: pageOf(publicOfferDto),
    refusals: [NotFound, LocationRequired, input.HalfALocation],
    handle: ({ query }) => task.listPublicOffers({ ...query, position: input.positionIn(query) }),
  }),
  route({
    name: 'getPublicOffer',
    summary: 'An offer, for anyone, while it is open',
    method: 'get',
    path: '/public/offers/{id}',
    access: 'anyone',
    params: offerParam,
    query: z.object(input.queryLocation),
    returns: publicOfferDto,
    refusals: [input.HalfALocation],
    handle: ({ params, query }) =>
      task.getPublicOffer({ offerId: params.id, position: input.positionIn(query) }),
  }),
];
