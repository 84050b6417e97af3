import { type AccountId, addMinutes, refusal, type Viewer } from '@tandian/kernel';

export interface ReviewRules {
  readonly holdMinutes: number;
  /** What customers are told to expect. Nothing happens when it has passed. */
  readonly usualReviewHours: number;
  readonly daysToEscalate: number;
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

export const isRunning = (hold: Hold | undefined, now: Date): hold is Hold =>
  hold !== undefined && hold.until > now;

/** The parties to a record act on it as always, whoever is reviewing it. */
export const isBoundByHolds = ({ party }: Viewer): boolean => party === 'staff';

export const keepsOut = (hold: Hold | undefined, by: Viewer, now: Date): boolean =>
  isBoundByHolds(by) && isRunning(hold, now) && hold.reviewerId !== by.accountId;

export function assertMayDecide(hold: Hold | undefined, by: Viewer, now: Date): void {
  if (keepsOut(hold, by, now)) throw TakenByAnother();
}

/** The hold after a reviewer has asked for the item. Asking again renews one's own. */
export const take = (
  current: Hold | undefined,
  itemId: string,
  by: Viewer,
  { holdMinutes }: Pick<ReviewRules, 'holdMinutes'>,
  now: Date,
): Hold | undefined =>
  keepsOut(current, by, now)
    ? current
    : { itemId, reviewerId: by.accountId, until: addMinutes(now, holdMinutes) };

export const release = (current: Hold | undefined, by: Viewer): Hold | undefined =>
  current?.reviewerId === by.accountId ? undefined : current;

export function holdActions(hold: Hold | undefined, by: Viewer, now: Date): string[] {
  if (keepsOut(hold, by, now)) return [];
  return isRunning(hold, now) ? ['take', 'release'] : ['take'];
}

export interface HoldRepository {
  /** Those that have run out too. */
  findAll(itemIds: readonly string[]): Promise<Hold[]>;
  /** Locks the item's hold, which it may not have, and replaces it with what `decide` answers. */
  update(
    itemId: string,
    decide: (current: Hold | undefined) => Hold | undefined,
  ): Promise<Hold | undefined>;
}
