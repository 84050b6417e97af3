import type { Money, WordList } from '@tandian/kernel';

export interface OrderRules {
  /** In hundredths of a percent of the reward. */
  readonly feeBasisPoints: number;
  readonly minimumFee: Money;
  readonly maxSlots: number;
  readonly wordList: WordList;
  readonly daysToVisit: number;
  readonly daysToPublish: number;
  readonly daysToKeep: number;
  readonly reminderHours: number;
}
