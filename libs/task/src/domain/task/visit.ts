import { type GeoPoint, refusal } from '@tandian/kernel';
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

export const InvalidBooking = refusal('invalid_booking', 'invalid', () => ({
  en: 'Book a time between now and the deadline for the visit.',
  zh: '预约时间须在当前时间之后、到店截止时间之前。',
  field: 'bookedFor',
}));

export const UnknownCheckInCode = refusal('unknown_check_in_code', 'not_found', () => ({
  en: 'No task at your stores has this code.',
  zh: '你的门店下没有使用该核销码的任务。',
  field: 'code',
}));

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
