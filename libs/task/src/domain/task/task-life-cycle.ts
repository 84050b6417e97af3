import {
  DeadlinePassed,
  LifeCycle,
  type Refusal,
  refusal,
  type Transition,
  type Viewer,
  type Wording,
} from '@tandian/kernel';
import {
  afterApprovedDraft,
  byAnotherReviewer,
  byCodeWhereAsked,
  byTheDraftReviewer,
  byThePicker,
  forSuspendedMerchant,
  type Guard,
  onceForEachSide,
  unlessDuplicate,
  unlessItTakesPay,
  whileBooked,
  whileBookingIsOpen,
  whileChangesAreLeft,
  whileDraftChangesAreLeft,
  whileDraftIsNeeded,
  whileLinkIsShort,
  whilePostMustStay,
  whileProofWaits,
  whileReported,
  whileStatementsAreLeft,
  whileStoreReported,
  whileStoreUnreported,
  whileUnanswered,
} from './task-guards';
import type { TaskState } from './task-state';
import { type TaskStatus, taskStatuses, unfinishedStatuses } from './task-status';

interface Step extends Transition<TaskStatus> {
  /** What must hold besides the status. */
  readonly only?: readonly Guard[];
  /** It leads where the passing of time would, or costs the influencer nothing, so late is no harm. */
  readonly late?: true;
}

/** Who may do what to a task, and when. It both refuses commands and lists a task's `actions`. */
// prettier-ignore
const steps = {
  pick: { from: ['applied'], to: 'claimed', by: ['merchant', 'staff'], only: [byThePicker] },
  decline: { from: ['applied'], to: 'declined', by: ['merchant', 'staff'], only: [byThePicker], late: true },
  book: { from: ['claimed'], by: ['influencer'] },
  confirm_booking: { from: ['claimed'], by: ['merchant'], only: [whileBooked, whileBookingIsOpen] },
  propose_time: { from: ['claimed'], by: ['merchant'], only: [whileBooked] },
  check_in: { from: ['claimed'], to: 'visited', by: ['influencer', 'merchant'], only: [byCodeWhereAsked] },
  report_store: { from: ['claimed'], by: ['influencer'], only: [whileStoreUnreported] },
  uphold_store_report: { from: ['claimed'], to: 'cancelled', by: ['staff'], only: [whileStoreReported] },
  dismiss_store_report: { from: ['claimed'], by: ['staff'], only: [whileStoreReported] },
  submit_draft: { from: ['visited'], to: 'draft_submitted', by: ['influencer'], only: [whileDraftIsNeeded] },
  approve_draft: { from: ['draft_submitted'], to: 'visited', by: ['staff', 'merchant'], only: [byTheDraftReviewer], late: true },
  request_draft_changes: { from: ['draft_submitted'], to: 'visited', by: ['staff', 'merchant'], only: [byTheDraftReviewer, whileDraftChangesAreLeft] },
  submit_content: { from: ['visited', 'changes_requested'], to: 'submitted', by: ['influencer'], only: [afterApprovedDraft] },
  correct_link: { from: ['submitted', 'disputed'], by: ['staff'], only: [whileLinkIsShort] },
  approve: { from: ['submitted'], to: 'approved', by: ['staff'], only: [unlessDuplicate], late: true },
  request_changes: { from: ['submitted'], to: 'changes_requested', by: ['staff'], only: [whileChangesAreLeft] },
  reject: { from: ['submitted'], to: 'rejected', by: ['staff'] },
  review_again: { from: ['approved'], to: 'submitted', by: [] },
  accept: { from: ['approved'], to: 'completed', by: ['merchant', 'staff'], only: [forSuspendedMerchant], late: true },
  fail: { from: ['rejected'], to: 'failed', by: [] },
  dispute: { from: ['approved'], to: 'disputed', by: ['merchant'] },
  appeal: { from: ['rejected'], to: 'disputed', by: ['influencer'] },
  give_evidence: { from: ['disputed'], by: ['merchant', 'influencer'], only: [whileStatementsAreLeft] },
  concede_completed: { from: ['disputed'], to: 'completed', by: ['merchant'], only: [unlessDuplicate] },
  concede_failed: { from: ['disputed'], to: 'failed', by: ['influencer'] },
  resolve_completed: { from: ['disputed'], to: 'completed', by: ['staff'], only: [byAnotherReviewer, unlessDuplicate] },
  resolve_failed: { from: ['disputed'], to: 'failed', by: ['staff'], only: [byAnotherReviewer] },
  abandon: { from: ['applied', 'claimed', 'visited', 'draft_submitted', 'changes_requested'], to: 'abandoned', by: ['influencer'] },
  expire: { from: ['applied', 'claimed', 'visited', 'changes_requested'], to: 'expired', by: [] },
  cancel: { from: unfinishedStatuses, to: 'cancelled', by: ['staff'], only: [unlessItTakesPay], late: true },
  rate: { from: ['completed'], by: ['merchant', 'influencer'], only: [onceForEachSide] },
  report_results: { from: ['completed'], by: ['influencer'] },
  confirm_results: { from: ['completed'], by: ['staff'], only: [whileProofWaits] },
  dismiss_results: { from: ['completed'], by: ['staff'], only: [whileProofWaits] },
  report_takedown: { from: ['completed'], by: ['merchant'], only: [whilePostMustStay] },
  answer_takedown: { from: ['completed'], by: ['influencer'], only: [whileReported, whileUnanswered] },
  confirm_takedown: { from: ['completed'], by: ['staff'], only: [whileReported] },
  dismiss_takedown: { from: ['completed'], by: ['staff'], only: [whileReported] },
} as const satisfies Record<string, Step>;

export type TaskAction = keyof typeof steps;

export const taskLifeCycle = new LifeCycle<TaskStatus, TaskAction>(
  { en: 'task', zh: '任务' },
  taskStatuses,
  steps,
);

export const ActionUnavailable = refusal(
  'action_unavailable',
  'conflict',
  (why: Wording, status: TaskStatus) => ({ ...why, facts: { currentStatus: status } }),
);

export const concerns = (
  task: Pick<TaskState, 'merchantId' | 'influencerId'>,
  { party, accountId }: Viewer,
): boolean =>
  party === 'staff' || accountId === (party === 'merchant' ? task.merchantId : task.influencerId);

/** What stands in the way of an action that the status allows. No command depends on a job having run. */
function obstacleTo(
  action: TaskAction,
  task: TaskState,
  by: Viewer,
  now: Date,
): Refusal | undefined {
  const { only = [], late }: Step = steps[action];
  if (!late && task.deadline?.hasPassed(now)) return DeadlinePassed(task.deadline.at);
  for (const guard of only) {
    const why = guard(task, by, now);
    if (why) return ActionUnavailable(why, task.status);
  }
  return undefined;
}

export function assertMayTake(task: TaskState, action: TaskAction, by: Viewer, now: Date): void {
  taskLifeCycle.assertMay(action, task.status, by.party, concerns(task, by));
  const obstacle = obstacleTo(action, task, by, now);
  if (obstacle) throw obstacle;
}

export const taskActions = (task: TaskState, by: Viewer, now: Date): TaskAction[] =>
  concerns(task, by)
    ? taskLifeCycle
        .actionsFor(by.party, task.status)
        .filter((action) => !obstacleTo(action, task, by, now))
    : [];
