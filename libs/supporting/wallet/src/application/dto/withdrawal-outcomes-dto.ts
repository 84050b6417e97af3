import { values } from '@tandian/contracts';
import { z } from 'zod';

const tally = z.object({ count: z.int(), total: values.money });
export type Tally = z.output<typeof tally>;

export const withdrawalTotalsDto = z
  .object({ requested: tally, approved: tally, sent: tally })
  .meta({
    id: 'WithdrawalTotals',
    description: 'The withdrawals that are not yet paid, by status.',
  });
export type WithdrawalTotalsDto = z.output<typeof withdrawalTotalsDto>;

const line = z.object({
  id: values.idOf('withdrawal'),
  outcome: z.enum(['done', 'awaits_second_person', 'refused']),
  amount: values.orNull(values.money).describe('Null if there is no such withdrawal.'),
  code: z.string().nullable().describe('The error code of a refusal.'),
  detail: z.string().nullable(),
});
export type WithdrawalOutcome = z.output<typeof line>;

export const withdrawalOutcomesDto = z
  .object({ done: tally, awaitingSecondPerson: tally, refused: tally, lines: z.array(line) })
  .meta({ id: 'WithdrawalOutcomes' });
export type WithdrawalOutcomesDto = z.output<typeof withdrawalOutcomesDto>;
