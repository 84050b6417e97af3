import type { Rating } from './rating';
import { keepUntil } from './task-deadlines';
import type { Side, TaskState } from './task-state';

/** A paid post must stay up for its time, and the merchant needs the link to see that it does. */
const isLinkNeeded = (task: TaskState, now: Date): boolean =>
  task.status === 'completed' &&
  (now < (keepUntil(task) ?? now) || task.takedown?.status === 'reported');

export const withoutLinkUnlessNeeded = (task: TaskState, now: Date): Partial<TaskState> =>
  isLinkNeeded(task, now)
    ? { eraseAt: keepUntil(task), content: task.content && { ...task.content, backing: undefined } }
    : { content: null, eraseAt: null };

/** What is left of a task when one side has deleted their account. */
export function withoutWordsOf(side: Side, task: TaskState, now: Date): Partial<TaskState> {
  const silent = { text: '', imageIds: [] };
  const unsigned = (rating: Rating | null): Rating | null => rating && rating.withoutComment();
  const dispute = task.dispute?.map((it) => (it.by === side ? { ...it, ...silent } : it)) ?? null;
  return side === 'merchant'
    ? {
        dispute,
        ratingOfInfluencer: unsigned(task.ratingOfInfluencer),
        takedown: task.takedown && { ...task.takedown, ...silent },
      }
    : {
        dispute,
        ratingOfMerchant: unsigned(task.ratingOfMerchant),
        channel: null,
        profileKey: null,
        pitch: null,
        draft: null,
        storeReport: null,
        resultsProof: null,
        takedown: task.takedown && { ...task.takedown, answer: undefined },
        linkCheck: null,
        review: null,
        endNote: null,
        ...withoutLinkUnlessNeeded(task, now),
      };
}
