import { values } from '@tandian/contracts';
import { z } from 'zod';
import {
  type ProviderStatementState,
  providerStatementStatuses,
} from '../../domain/provider-statement/provider-statement';

export const wording = z.object({ zh: z.string(), en: z.string() });

export const providerStatementDto = z
  .object({
    id: values.idOf('provider_statement'),
    status: z.enum(providerStatementStatuses),
    provider: z.string(),
    date: z.iso
      .date()
      .describe("In Beijing for Alipay, and otherwise in the platform's time zone."),
    lineCount: z.int(),
    fees: values.described(
      values.signedMoney,
      'As booked. Negative if the provider gave back more than it charged.',
    ),
    differences: z.int().describe('How many the last match found.'),
    problem: wording.nullable().describe('Why the last attempt to fetch it failed.'),
    checkAt: values.instant.nullable().describe('When the next attempt is due.'),
  })
  .meta({ id: 'ProviderStatement' });
export type ProviderStatementDto = z.output<typeof providerStatementDto>;

export function toProviderStatementDto(state: ProviderStatementState): ProviderStatementDto {
  const { id, status, provider, date, lineCount, differences, problem, checkAt } = state;
  const fees = { amount: state.fees, currency: state.currency };
  return { id, status, provider, date, lineCount, fees, differences, problem, checkAt };
}
