import { values } from '@tandian/contracts';
import { imagePurposes } from '@tandian/kernel';
import { z } from 'zod';

export const imageDto = z
  .object({ id: values.imageId, purpose: z.enum(imagePurposes), width: z.int(), height: z.int() })
  .meta({ id: 'Image' });
export type ImageDto = z.output<typeof imageDto>;
