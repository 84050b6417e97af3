import { GeoPoint } from '@tandian/kernel';
import { z } from 'zod';
import { type GeocodingService, MAX_PLACES } from './geocoding-service';

const text = z.string().optional();

const answerSchema = z.object({
  features: z.array(
    z.object({
      geometry: z.object({ coordinates: z.tuple([z.number(), z.number()]) }),
      properties: z.object({
        type: text,
        name: text,
        street: text,
        housenumber: text,
        district: text,
        city: text,
      }),
    }),
  ),
});

export const photon: GeocodingService = {
  path: '/api',
  queryFor: ({ city, address }) => ({ q: `${address}, ${city}`, limit: String(MAX_PLACES) }),
  placesIn: (answer) =>
    answerSchema.parse(answer).features.map(({ geometry, properties }) => {
      const [lng, lat] = geometry.coordinates;
      const { type, name, street, housenumber, district, city } = properties;
      return {
        label: [name, street, housenumber, district, city].filter(Boolean).join(', '),
        location: GeoPoint.of({ lat, lng, system: 'wgs84' }),
        isExact: type === 'house',
      };
    }),
};
