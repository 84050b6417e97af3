import { type GeoPoint, refusal } from '@tandian/kernel';
import type { TaskState } from './task-state';
import type { TaskTerms } from './task-terms';

export const TooFarFromStore = refusal(
  'too_far_from_store',
  'invalid',
  (metres: number, limit: number) => ({
    en: `You are ${metres} m from the store. Come within ${limit} m, or show your code to a clerk.`,
    zh: `你距离门店 ${metres} 米。请到 ${limit} 米以内签到，或向店员出示核销码。`,
    field: 'location',
  }),
);

export const UnknownCheckInCode = refusal('unknown_check_in_code', 'not_found', () => ({
  en: 'No task at your stores has this code.',
  zh: '你的门店下没有使用该核销码的任务。',
  field: 'code',
}));

export const CodeNoLongerValid = refusal(
  'illegal_transition',
  'conflict',
  ({ status, visit }: TaskState) => ({
    ...(visit
      ? { en: 'This code has been used already.', zh: '该核销码已使用过。' }
      : { en: 'The task of this code has ended.', zh: '该核销码对应的任务已结束。' }),
    facts: { currentStatus: status },
  }),
);

/** A guest who has checked in by location still shows the code, once, to be given the perk. */
export const awaitsCode = ({ status, visit }: TaskState): boolean =>
  status === 'claimed' || (status === 'visited' && visit?.method === 'location');

/** Answers with the distance. */
export function assertWithinReach(
  position: GeoPoint,
  store: GeoPoint,
  { checkInMetres }: TaskTerms,
): number {
  const metres = Math.round(position.metresTo(store));
  if (metres > checkInMetres) throw TooFarFromStore(metres, checkInMetres);
  return metres;
}
