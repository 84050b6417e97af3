import { GeoPoint } from '@tandian/kernel';
import { z } from 'zod';
import { type GeocodingService, MAX_PLACES } from './geocoding-service';

const answerSchema = z.array(
  z.object({ lat: z.string(), lon: z.string(), display_name: z.string(), place_rank: z.number() }),
);

/** Streets rank 26 and 27, and houses and shops above them. */
const HOUSE_RANK = 28;

export const nominatim: GeocodingService = {
  path: '/search',
  queryFor: ({ city, address }) => ({
    q: `${address}, ${city}`,
    format: 'jsonv2',
    limit: String(MAX_PLACES),
  }),
  placesIn: (answer) =>
    answerSchema.parse(answer).map((place) => ({
      label: place.display_name,
      location: GeoPoint.of({ lat: Number(place.lat), lng: Number(place.lon), system: 'wgs84' }),
      isExact: place.place_rank >= HOUSE_RANK,
    })),
};
