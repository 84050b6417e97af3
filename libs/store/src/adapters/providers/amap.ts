import { findCity } from '@tandian/cities';
import { GeoPoint } from '@tandian/kernel';
import { z } from 'zod';
import type { GeocodingService } from './geocoding-service';

/** Amap writes an empty text as `[]`. */
const text = z.string().catch('');

const answerSchema = z.object({
  status: z.string(),
  infocode: text,
  geocodes: z.array(z.object({ formatted_address: text, location: text, level: text })).default([]),
});

const EXACT_LEVELS = ['门牌号', '门址', '单元号', '兴趣点'];
/** Amap reports an address that it cannot make out as a fault of its engine. */
const NOT_UNDERSTOOD = '30001';

export const amap: GeocodingService = {
  path: '/v3/geocode/geo',
  queryFor: ({ city, address }, key = '') => ({ key, city: findCity(city)?.name ?? city, address }),
  placesIn(answer) {
    const { status, infocode, geocodes } = answerSchema.parse(answer);
    if (status !== '1' && infocode !== NOT_UNDERSTOOD)
      throw Object.assign(new Error('Amap refused the search.'), { code: infocode });
    return geocodes
      .filter(({ location }) => location !== '')
      .map(({ formatted_address: label, location, level }) => {
        const [lng = NaN, lat = NaN] = location.split(',').map(Number);
        return {
          label,
          location: GeoPoint.of({ lat, lng, system: 'gcj02' }),
          isExact: EXACT_LEVELS.includes(level),
        };
      });
  },
};
