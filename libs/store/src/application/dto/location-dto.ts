import { values } from '@tandian/contracts';
import type { Language } from '@tandian/kernel';
import { z } from 'zod';
import { locationSources } from '../../domain/location/location-reading';
import { warningsAbout, type Whereabouts } from '../../domain/location/location-warnings';

export const pastedLocationDto = z
  .object({
    location: values.coordinates,
    source: z
      .enum(locationSources)
      .describe("A view's centre is only near the place that was looked at."),
    isSystemAssumed: z.boolean().describe('The text does not say which system it is in.'),
  })
  .meta({ id: 'PastedLocation' });

export const locationWarningDto = z
  .object({ code: z.string().describe('More codes may be added.'), detail: z.string() })
  .meta({ id: 'LocationWarning' });

export const toLocationWarningDtos = (
  whereabouts: Whereabouts,
  language: Language,
): z.output<typeof locationWarningDto>[] =>
  warningsAbout(whereabouts).map(({ code, detail }) => ({ code, detail: detail[language] }));

export const placeDto = z
  .object({
    label: z.string(),
    location: values.coordinates,
    isExact: z
      .boolean()
      .describe('A building or a shop, and not the middle of a street or a district.'),
  })
  .meta({ id: 'Place' });
export type PlaceDto = z.output<typeof placeDto>;
