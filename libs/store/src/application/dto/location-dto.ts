import { values } from '@tandian/contracts';
import { z } from 'zod';
import { locationSources } from '../../domain/location/location-reading';

export const pastedLocationDto = z
  .object({
    location: values.coordinates,
    source: z
      .enum(locationSources)
      .describe("A view's centre is only near the place that was looked at."),
    isSystemAssumed: z.boolean().describe('The text does not say which system it is in.'),
  })
  .meta({ id: 'PastedLocation' });
