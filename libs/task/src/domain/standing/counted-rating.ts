import type { AccountId, TaskId } from '@tandian/kernel';
import type { Side } from '../task/task-state';

/** The one rating of an influencer by a merchant that counts, so that a friend cannot pile up stars. */
export interface CountedRating {
  readonly influencerId: AccountId;
  readonly merchantId: AccountId;
  readonly taskId: TaskId;
  readonly stars: number;
}

/** That of the newest task counts, in whatever order they are heard of. Ids sort by age. */
export const replaces = (rating: CountedRating, counted: CountedRating | undefined): boolean =>
  !counted || rating.taskId > counted.taskId;

/** Both sides rate a task, and only the merchant's rating is of the influencer. */
export const isOfInfluencer = ({ by }: { by: Side }): boolean => by === 'merchant';

export interface CountedRatings {
  /** No other rating of this pair can be counted until the open transaction ends. */
  lock(
    pair: Pick<CountedRating, 'influencerId' | 'merchantId'>,
  ): Promise<CountedRating | undefined>;
  save(rating: CountedRating): Promise<void>;
}
