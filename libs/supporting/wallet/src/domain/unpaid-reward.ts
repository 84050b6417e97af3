import type { Money, OrderId, TaskId } from '@tandian/kernel';
import { sumOf } from './sum-of';

export const rewardStages = ['in_review', 'awaiting_acceptance', 'disputed', 'being_paid'] as const;

/** A reward for published content that is still in its order's escrow. */
export interface UnpaidReward {
  readonly taskId: TaskId;
  readonly orderId: OrderId;
  readonly stage: (typeof rewardStages)[number];
  readonly amount: Money;
  /** When its stage ends if nobody acts. */
  readonly dueAt: Date | null;
}

/** What the influencer can count on. A review or a dispute may end either way, so its reward is left out. */
export const pendingOf = (rewards: readonly UnpaidReward[], currency: string): Money =>
  sumOf(
    rewards.filter(({ stage }) => stage === 'awaiting_acceptance' || stage === 'being_paid'),
    currency,
  );
