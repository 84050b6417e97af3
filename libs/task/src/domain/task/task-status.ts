import type { Rejection } from '@tandian/kernel';

/** An influencer who has such a task cannot delete their account. */
export const unfinishedStatuses = [
  'applied',
  'claimed',
  'visited',
  'draft_submitted',
  'submitted',
  'changes_requested',
  'approved',
  'rejected',
  'disputed',
] as const;

/** The ends that free the slot: all but `completed`. */
const fallenThrough = ['declined', 'abandoned', 'expired', 'cancelled', 'failed'] as const;
export type FallenThrough = (typeof fallenThrough)[number];

export const taskStatuses = [...unfinishedStatuses, 'completed', ...fallenThrough] as const;
export type TaskStatus = (typeof taskStatuses)[number];

export const isUnfinished = (status: TaskStatus): boolean =>
  unfinishedStatuses.some((it) => it === status);

export const hasFallenThrough = (status: TaskStatus): status is FallenThrough =>
  fallenThrough.some((end) => end === status);

export const taskRejectionReasons = [
  'not_labelled_as_ad',
  'off_brief',
  'wrong_store',
  'not_own_channel',
  'unreachable',
  'copied',
  'prohibited_content',
  'other',
] as const;
export type TaskRejection = Rejection<(typeof taskRejectionReasons)[number]>;
