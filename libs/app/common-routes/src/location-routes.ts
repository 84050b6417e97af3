import type { Application } from '@tandian/composition';
import { pageOf, type Roles, type Route, route } from '@tandian/http';
import { coordinateSystems } from '@tandian/kernel';
import {
  AddressSearchFailed,
  AddressSearchOff,
  locationWarningDto,
  toLocationWarningDtos,
  pastedLocationDto,
  pastedLocationRefusals,
  placeDto,
  readPastedLocation,
} from '@tandian/store';
import { z } from 'zod';
import { pastedText, storeFields } from './inputs';

/** For whoever says where a store is: its owner, or staff. */
export function locationRoutes({ platform, store }: Application, access: Roles): Route[] {
  const { address, city, location, locationAccuracyMetres } = storeFields(platform.region);
  return [
    route({
      name: 'previewLocation',
      summary: "The place in a map's link, its share text, or a pair of numbers",
      method: 'post',
      path: '/locations/preview',
      access,
      body: z.object({
        text: pastedText,
        system: z.enum(coordinateSystems).optional().describe('For numbers that name none.'),
      }),
      returns: pastedLocationDto,
      refusals: pastedLocationRefusals,
      handle: ({ body }) => readPastedLocation(body.text, body.system),
    }),
    route({
      name: 'searchAddress',
      summary:
        'The places that fit an address, the best first, where the operator has set up a search',
      method: 'post',
      path: '/locations/search',
      access,
      body: z.object({ city, address }),
      returns: pageOf(placeDto),
      refusals: [AddressSearchOff, AddressSearchFailed],
      handle: async ({ caller, body }) => ({
        data: await store.searchAddress({ by: caller, ...body }),
        nextCursor: null,
      }),
    }),
    route({
      name: 'checkLocation',
      summary: 'The reasons to doubt a location, which keep nobody from using it',
      method: 'post',
      path: '/locations/check',
      access,
      body: z.object({
        city: city.default(''),
        location,
        locationAccuracyMetres: locationAccuracyMetres.default(null),
      }),
      returns: pageOf(locationWarningDto),
      handle: ({ body, language }) => ({
        data: toLocationWarningDtos(body, language),
        nextCursor: null,
      }),
    }),
  ];
}
