import { values } from '@tandian/contracts';
import { z } from 'zod';

export const personDto = z
  .object({
    id: values.accountId,
    nickname: z.string().nullable(),
    maskedPhone: z.string().nullable(),
  })
  .meta({ id: 'Person' });
export type PersonDto = z.output<typeof personDto>;
