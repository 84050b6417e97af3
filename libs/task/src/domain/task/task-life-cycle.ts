import { type ActionOf, LifeCycle, type Rejection } from '@tandian/kernel';

const underWay = [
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

export const taskStatuses = [...underWay, 'completed', ...fallenThrough] as const;
export type TaskStatus = (typeof taskStatuses)[number];

export const unfinishedStatuses: readonly TaskStatus[] = underWay;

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

export const taskLifeCycle = new LifeCycle({ en: 'task', zh: '任务' }, taskStatuses, {
  pick: { from: ['applied'], to: 'claimed', by: ['merchant', 'staff'] },
  decline: { from: ['applied'], to: 'declined', by: ['merchant', 'staff'] },

  book: { from: ['claimed'], by: ['influencer'] },
  check_in: { from: ['claimed'], to: 'visited', by: ['influencer', 'merchant'] },

  submit_draft: { from: ['visited'], to: 'draft_submitted', by: ['influencer'] },
  approve_draft: { from: ['draft_submitted'], to: 'visited', by: ['staff'] },
  request_draft_changes: { from: ['draft_submitted'], to: 'visited', by: ['staff'] },

  submit_content: { from: ['visited', 'changes_requested'], to: 'submitted', by: ['influencer'] },
  correct_link: { from: ['submitted', 'disputed'], by: ['staff'] },
  approve: { from: ['submitted'], to: 'approved', by: ['staff'] },
  request_changes: { from: ['submitted'], to: 'changes_requested', by: ['staff'] },
  reject: { from: ['submitted'], to: 'rejected', by: ['staff'] },
  review_again: { from: ['approved'], to: 'submitted', by: [] },

  accept: { from: ['approved'], to: 'completed', by: ['merchant', 'staff'] },
  fail: { from: ['rejected'], to: 'failed', by: [] },
  dispute: { from: ['approved'], to: 'disputed', by: ['merchant'] },
  appeal: { from: ['rejected'], to: 'disputed', by: ['influencer'] },
  give_evidence: { from: ['disputed'], by: ['merchant', 'influencer'] },
  resolve_completed: { from: ['disputed'], to: 'completed', by: ['staff'] },
  resolve_failed: { from: ['disputed'], to: 'failed', by: ['staff'] },

  abandon: {
    from: ['applied', 'claimed', 'visited', 'draft_submitted', 'changes_requested'],
    to: 'abandoned',
    by: ['influencer'],
  },
  expire: { from: ['applied', 'claimed', 'visited', 'changes_requested'], to: 'expired', by: [] },
  cancel: { from: underWay, to: 'cancelled', by: ['staff'] },

  rate: { from: ['completed'], by: ['merchant', 'influencer'] },
  report_results: { from: ['completed'], by: ['influencer'] },
  report_takedown: { from: ['completed'], by: ['merchant'] },
  confirm_takedown: { from: ['completed'], by: ['staff'] },
  dismiss_takedown: { from: ['completed'], by: ['staff'] },
});

export type TaskAction = ActionOf<typeof taskLifeCycle>;
