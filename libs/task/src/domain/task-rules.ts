import type { WordList } from '@tandian/kernel';

/** The rules that a task copies when it starts, and keeps whatever the settings become. */
export interface TaskTimings {
  readonly daysToPick: number;
  readonly daysToReview: number;
  readonly daysToChange: number;
  readonly daysToAccept: number;
  readonly daysToAppeal: number;
  readonly reminderHours: number;
  readonly maxChangeRequests: number;
  readonly checkInMetres: number;
  /** Content that has a signal waits for staff, and is not approved by their silence. */
  readonly holdFlaggedContent: boolean;
}

export interface CreditRules {
  /** Also where everyone starts. */
  readonly maximum: number;
  readonly completed: number;
  readonly abandoned: number;
  readonly expired: number;
  readonly failed: number;
  readonly takenDown: number;
  readonly freeAbandonMinutes: number;
  readonly recoveryPerWeek: number;
}

export interface TaskRules {
  readonly timings: TaskTimings;
  readonly credit: CreditRules;
  readonly minCredit: number;
  readonly lostDisputesToFlag: number;
  readonly wordList: WordList;
  readonly daysToRemember: number;
  readonly maxRunningTasks: number;
  readonly matchesPerSlot: number;
  readonly maxMatches: number;
  readonly messagesPerMinute: number;
  readonly publicOffers: boolean;
}
