import type { OfferTerms } from '../offer/offer';
import type { TaskTimings } from '../task-rules';

/** What a task is held to: its offer's terms and the platform's timings, as they were when it began. */
export type TaskTerms = TaskTimings &
  Pick<
    OfferTerms,
    | 'platform'
    | 'contentType'
    | 'daysToVisit'
    | 'daysToPublish'
    | 'daysToKeep'
    | 'selection'
    | 'draftReview'
    | 'draftReviewer'
    | 'checkInByCodeOnly'
    | 'visitingHours'
  >;

export const termsForTask = (
  {
    platform,
    contentType,
    daysToVisit,
    daysToPublish,
    daysToKeep,
    selection,
    draftReview,
    draftReviewer,
    checkInByCodeOnly,
    visitingHours,
  }: OfferTerms,
  timings: TaskTimings,
): TaskTerms => ({
  platform,
  contentType,
  daysToVisit,
  daysToPublish,
  daysToKeep,
  selection,
  draftReview,
  draftReviewer,
  checkInByCodeOnly,
  visitingHours,
  ...timings,
});
