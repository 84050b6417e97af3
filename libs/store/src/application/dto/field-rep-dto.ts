import { values } from '@tandian/contracts';
import { z } from 'zod';

export const fieldRepDto = z
  .object({
    id: values.accountId,
    nickname: z.string().nullable(),
    areaCodes: z.array(z.string()).readonly(),
    cities: z.array(z.string()).readonly(),
  })
  .meta({ id: 'FieldRep' });
export type FieldRepDto = z.output<typeof fieldRepDto>;

export const bonusReportDto = z
  .object({
    month: z.string(),
    reps: z.array(
      z.object({
        id: values.accountId,
        nickname: z.string().nullable(),
        stores: z.array(z.object({ id: values.storeId, name: z.string() })),
        bonus: values.money,
      }),
    ),
  })
  .meta({ id: 'BonusReport' });
export type BonusReportDto = z.output<typeof bonusReportDto>;
