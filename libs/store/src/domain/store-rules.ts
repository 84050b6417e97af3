import type { Money, WordList } from '@tandian/kernel';

export interface StoreRules {
  readonly daysToAcceptTransfer: number;
  readonly reminderHours: number;
  readonly maxClerks: number;
  readonly wordList: WordList;
  /** What a field rep earns for a credited store's first completed task. */
  readonly fieldRepBonus: Money;
}
