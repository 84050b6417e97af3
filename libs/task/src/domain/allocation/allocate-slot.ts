import { type AccountId, found, type OrderId, type Viewer } from '@tandian/kernel';
import type { Offer } from '../offer/offer';
import type { Standing } from '../standing/standing';
import type { TaskRules } from '../task-rules';
import { Task } from '../task/task';
import { taskLifeCycle } from '../task/task-life-cycle';
import { hasFallenThrough } from '../task/task-status';
import { type Claimant, type EligibilityPolicy, type RelatedTask, takerFor } from './eligibility';

// The domain service that gives out slots. Many claims share these aggregates in one transaction,
// so each function makes all its checks before its first change: a refusal leaves no trace.

export interface Allocation {
  readonly offer: Offer;
  readonly standing: Standing;
  /** This influencer's task on this offer, if there is one. */
  readonly task: Task | undefined;
  readonly related: readonly RelatedTask[];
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

export interface AllocationRules {
  readonly eligibility: readonly EligibilityPolicy[];
  readonly rules: TaskRules;
  readonly newCheckInCode: () => string;
}

export function claimSlot(
  { offer, standing, task: earlier, related }: Allocation,
  claimant: Claimant,
  { eligibility, rules, newCheckInCode }: AllocationRules,
  now: Date,
  pitch: string | null = null,
): Task {
  if (earlier && !hasFallenThrough(earlier.state.status)) return earlier;
  offer.assertHasRoom(now);
  const { influencerId, channel, profileKey } = takerFor(
    {
      related,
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
    ? Task.claim(offer.state, taker, rules.timings, newCheckInCode(), now)
    : Task.applyFor(offer.state, taker, rules.timings, now);

  standing.startTask();
  if (isFirstCome) offer.takeSlot(now);
  return task;
}

export function pickApplicant(
  { offer, standing, task, related }: Allocation,
  by: Viewer,
  claimant: Claimant,
  { eligibility, newCheckInCode }: AllocationRules,
  now: Date,
): Task {
  const application = found(task, taskLifeCycle.subject);
  application.assertMay('pick', by, now);
  offer.assertHasRoom(now);
  // The application is itself one of the running tasks, and must not stand in its own way.
  const others = { ...standing.state, runningTasks: standing.state.runningTasks - 1 };
  const taker = takerFor(
    { related, offer: offer.state, claimant, standing: others, hasEarlierTask: false },
    eligibility,
  );

  offer.takeSlot(now);
  application.pick(by, taker, newCheckInCode(), now);
  return application;
}
