import { type AccountId, found, type OrderId, type Viewer } from '@tandian/kernel';
import type { Offer } from '../offer/offer';
import type { Standing } from '../standing/standing';
import type { TaskRules } from '../task-rules';
import { Task } from '../task/task';
import { taskLifeCycle } from '../task/task-life-cycle';
import type { Codes } from '../task/task-state';
import { hasFallenThrough } from '../task/task-status';
import type { BranchTask } from './branches';
import { type Claimant, type EligibilityPolicy, type RelatedTask, takerFor } from './eligibility';

// The domain service that gives out slots. Many claims share these aggregates in one transaction,
// so each function makes all its checks before its first change: a refusal leaves no trace.

export interface Allocation {
  readonly offer: Offer;
  readonly standing: Standing;
  /** This influencer's task on this offer, if there is one. */
  readonly task: Task | undefined;
  readonly related: readonly RelatedTask[];
  readonly branchTasks: readonly BranchTask[];
}

export interface Allocated {
  readonly task: Task;
  readonly offer: Offer;
}

export interface Allocations {
  /**
   * The offer as it is now, without a lock, if it is likely to be full and this influencer has no task
   * on it. Most of a crowd comes too late, and can be told so at little cost.
   */
  findIfKnownFull(offerId: OrderId, influencerId: AccountId): Promise<Offer | undefined>;
  /** Locks all three, lets `decide` change them, and saves them with the task that it answers with. */
  allocate(
    offerId: OrderId,
    claimant: Claimant,
    decide: (allocation: Allocation) => Task,
  ): Promise<Allocated>;
}

const CHECK_IN_CODE_DIGITS = 8;
export const CUSTOMER_CODE_DIGITS = 6;

export interface AllocationRules {
  readonly eligibility: readonly EligibilityPolicy[];
  readonly rules: TaskRules;
  /** That many random digits. */
  readonly newCode: (digits: number) => string;
}

const codesFor = ({ state }: Offer, newCode: AllocationRules['newCode']): Codes => ({
  checkInCode: newCode(CHECK_IN_CODE_DIGITS),
  customerCode: state.terms.customerOffer ? newCode(CUSTOMER_CODE_DIGITS) : null,
});

export function claimSlot(
  { offer, standing, task: earlier, related, branchTasks }: Allocation,
  claimant: Claimant,
  { eligibility, rules, newCode }: AllocationRules,
  now: Date,
  pitch: string | null = null,
): Task {
  if (earlier && !hasFallenThrough(earlier.state.status)) return earlier;
  offer.assertHasRoom(now);
  const { influencerId, channel, profileKey } = takerFor(
    {
      related,
      branchTasks,
      offer: offer.state,
      claimant,
      standing: standing.state,
      hasEarlierTask: earlier !== undefined,
    },
    eligibility,
  );
  const taker = { influencerId, channel, profileKey, pitch };
  const isFirstCome = offer.state.terms.selection === 'first_come';
  const task = isFirstCome
    ? Task.claim(offer.state, taker, rules.timings, codesFor(offer, newCode), now)
    : Task.applyFor(offer.state, taker, rules.timings, now);

  standing.startTask();
  if (isFirstCome) offer.takeSlot(now);
  return task;
}

export function pickApplicant(
  { offer, standing, task, related, branchTasks }: Allocation,
  by: Viewer,
  claimant: Claimant,
  { eligibility, newCode }: AllocationRules,
  now: Date,
): Task {
  const application = found(task, taskLifeCycle.subject);
  application.assertMay('pick', by, now);
  offer.assertHasRoom(now);
  // The application is itself one of the running tasks, and must not stand in its own way.
  const others = { ...standing.state, runningTasks: standing.state.runningTasks - 1 };
  const taker = takerFor(
    { related, branchTasks, offer: offer.state, claimant, standing: others, hasEarlierTask: false },
    eligibility,
  );

  offer.takeSlot(now);
  application.pick(by, offer.state, taker, codesFor(offer, newCode), now);
  return application;
}
