import { values } from '@tandian/contracts';
import { z } from 'zod';

export const venueDto = z
  .object({
    id: values.storeId,
    name: z.string(),
    category: values.category,
    address: z.string(),
    city: z.string(),
    location: values.coordinates,
    photoIds: values.imageIds,
  })
  .meta({ id: 'Venue' });
