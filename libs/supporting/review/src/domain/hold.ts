import { type AccountId, addMinutes, refusal } from '@tandian/kernel';

export interface ReviewRules {
  readonly holdMinutes: number;
}

/** A reviewer has an item to themselves for a while. It runs out, so a closed laptop blocks nothing. */
export interface Hold {
  readonly itemId: string;
  readonly reviewerId: AccountId;
  readonly until: Date;
}

export const TakenByAnother = refusal('taken_by_another', 'conflict', () => ({
  en: 'Another reviewer is working on this.',
  zh: '其他审核员正在处理该项。',
}));

export const holdFor = (
  itemId: string,
  reviewerId: AccountId,
  rules: ReviewRules,
  now: Date,
): Hold => ({
  itemId,
  reviewerId,
  until: addMinutes(now, rules.holdMinutes),
});

/** An item that nobody holds is anyone's to decide. */
export function assertMayDecide(hold: Hold | undefined, reviewerId: AccountId): void {
  if (hold && hold.reviewerId !== reviewerId) throw TakenByAnother();
}

export function holdActions(hold: Hold | undefined, reviewerId: AccountId): string[] {
  if (!hold) return ['take'];
  return hold.reviewerId === reviewerId ? ['take', 'release'] : [];
}

export interface Holds {
  /** False if another reviewer's hold still runs. One's own is renewed. */
  tryTake(hold: Hold, now: Date): Promise<boolean>;
  findRunning(itemIds: readonly string[], now: Date): Promise<Hold[]>;
  release(itemId: string, reviewerId: AccountId): Promise<void>;
}
