import { values } from '@tandian/contracts';
import { z } from 'zod';
import type { TaskState } from '../../domain/task/task-state';

export const pastPostDto = z
  .object({
    platform: values.platform,
    url: z.string().nullable().describe('Null if it was taken down early, or has been erased.'),
    takenDown: z.boolean(),
    completedAt: values.instant,
    selfReported: values.orNull(values.results),
    rating: z.object({ stars: z.int(), comment: z.string().nullable() }).nullable(),
  })
  .meta({ id: 'PastPost' });
export type PastPostDto = z.output<typeof pastPostDto>;

/** For any merchant to see, so it names neither the merchant who ordered it nor what they paid. */
export function toPastPostDto(task: TaskState): PastPostDto {
  const takenDown = task.takedown?.status === 'confirmed';
  return {
    platform: task.terms.platform,
    url: takenDown || task.eraseAt ? null : (task.content?.link.url ?? null),
    takenDown,
    completedAt: task.statusSince,
    selfReported: task.results?.figures ?? null,
    rating: task.ratingOfInfluencer,
  };
}
