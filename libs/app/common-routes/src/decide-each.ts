import { type Language, type Page, Refusal } from '@tandian/kernel';
import { z } from 'zod';

export const outcomeDto = z
  .object({
    id: z.uuid(),
    status: z.string().nullable().describe('The new status. Null if this one was refused.'),
    code: z.string().nullable(),
    detail: z.string().nullable(),
  })
  .meta({ id: 'DecisionOutcome' });
type Outcome = z.output<typeof outcomeDto>;

/** Decides each by itself, so that one that a colleague has just decided fails no other. */
export async function decideEach<Id extends string>(
  ids: readonly Id[],
  language: Language,
  decide: (id: Id) => Promise<{ status: string }>,
): Promise<Page<Outcome>> {
  const data: Outcome[] = [];
  for (const id of new Set(ids)) {
    try {
      data.push({ id, status: (await decide(id)).status, code: null, detail: null });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      data.push({ id, status: null, code: error.code, detail: error.explanation[language] });
    }
  }
  return { data, nextCursor: null };
}

export const bulkIdsInput = <Id>(id: z.ZodType<Id>): z.ZodType<Id[]> => z.array(id).min(1).max(100);
