import {
  type AccountId,
  type ContentLink,
  type Deadline,
  type Evidence,
  type ImageId,
  type LinkCheck,
  newId,
  type OrderId,
  type Price,
  type StoreId,
  type TaskId,
  type VisitTerms,
} from '@tandian/kernel';
import type { OfferState } from '../offer/offer';
import type { TaskTimings } from '../task-rules';
import type { TaskRejection, TaskStatus } from './task-life-cycle';

export type Side = 'merchant' | 'influencer';

/** The offer's terms and the platform's timings, as they were when the task began. */
export type TaskTerms = TaskTimings &
  Pick<
    VisitTerms,
    | 'platform'
    | 'contentType'
    | 'daysToVisit'
    | 'daysToPublish'
    | 'daysToKeep'
    | 'selection'
    | 'draftReview'
  >;

export interface Visit {
  readonly at: Date;
  readonly method: 'code' | 'location';
}

export interface Draft extends Evidence {
  readonly approved: boolean;
}

export interface LiveStream {
  readonly startedAt: Date;
  readonly screenshotId: ImageId;
}

export interface Content {
  readonly link: ContentLink;
  readonly live: LiveStream | null;
  readonly submittedAt: Date;
}

/** The latest word of staff on the draft or the content. */
export interface Review {
  /** Null when nobody reviewed in time. */
  readonly reviewerId: AccountId | null;
  readonly objection: TaskRejection | null;
}

export interface Statement extends Evidence {
  readonly by: Side;
  readonly at: Date;
}

export interface Rating {
  readonly stars: number;
  readonly comment: string | null;
}

export interface Results {
  readonly views: number;
  readonly likes: number;
  readonly comments: number;
  readonly shares: number;
}

export interface Takedown extends Evidence {
  readonly status: 'reported' | 'confirmed' | 'dismissed';
  readonly reportedAt: Date;
}

export interface TaskState {
  readonly id: TaskId;
  readonly offerId: OrderId;
  readonly merchantId: AccountId;
  readonly storeId: StoreId;
  readonly influencerId: AccountId;
  readonly status: TaskStatus;
  readonly statusSince: Date;
  readonly terms: TaskTerms;
  readonly price: Price;
  readonly deadline: Deadline | null;
  /** Counts against the influencer's limit: until the task is first approved, or ends. */
  readonly running: boolean;
  readonly claimedAt: Date | null;
  readonly checkInCode: string | null;
  readonly bookedFor: Date | null;
  readonly visit: Visit | null;
  readonly draft: Draft | null;
  readonly content: Content | null;
  /** What makes the post this one and no other. No two tasks have the same. */
  readonly postKey: string | null;
  /** The same for the link as it was handed in, so that a short one is not set free by being resolved. */
  readonly pastedKey: string | null;
  /** Null unless the content was handed in as a short link. */
  readonly linkCheck: LinkCheck | null;
  readonly changeRequests: number;
  readonly review: Review | null;
  /** The first statement opened the dispute. */
  readonly dispute: readonly Statement[] | null;
  readonly endNote: string | null;
  readonly ratingOfInfluencer: Rating | null;
  readonly ratingOfMerchant: Rating | null;
  readonly results: Results | null;
  readonly takedown: Takedown | null;
  readonly createdAt: Date;
}

export function newTaskState(
  { id: offerId, merchantId, storeId, price, terms }: OfferState,
  influencerId: AccountId,
  timings: TaskTimings,
  now: Date,
): TaskState {
  const { platform, contentType, daysToVisit, daysToPublish, daysToKeep, selection, draftReview } =
    terms;
  return {
    id: newId(),
    offerId,
    merchantId,
    storeId,
    influencerId,
    status: 'applied',
    statusSince: now,
    terms: {
      platform,
      contentType,
      daysToVisit,
      daysToPublish,
      daysToKeep,
      selection,
      draftReview,
      ...timings,
    },
    price,
    deadline: null,
    running: true,
    claimedAt: null,
    checkInCode: null,
    bookedFor: null,
    visit: null,
    draft: null,
    content: null,
    postKey: null,
    pastedKey: null,
    linkCheck: null,
    changeRequests: 0,
    review: null,
    dispute: null,
    endNote: null,
    ratingOfInfluencer: null,
    ratingOfMerchant: null,
    results: null,
    takedown: null,
    createdAt: now,
  };
}

/** The images that each side of a task may see, whoever uploaded them. */
export const imagesOf = ({ draft, content, dispute, takedown }: TaskState): ImageId[] => [
  ...[draft, takedown, ...(dispute ?? [])].flatMap((evidence) => evidence?.imageIds ?? []),
  ...(content?.live ? [content.live.screenshotId] : []),
];

/** The review queue that a task waits in, and since when. */
export function waitOf({
  status,
  statusSince,
  terms,
  takedown,
}: TaskState): { queue: string; since: Date } | null {
  if (takedown?.status === 'reported') return { queue: 'takedowns', since: takedown.reportedAt };
  const queues: Partial<Record<TaskStatus, string | false>> = {
    applied: terms.selection === 'platform_picks' && 'applications',
    draft_submitted: 'drafts',
    submitted: 'tasks',
    disputed: 'disputes',
  };
  const queue = queues[status];
  return queue ? { queue, since: statusSince } : null;
}

/** What is left of a task when one side has deleted their account. */
export function withoutWordsOf(side: Side, task: TaskState): Partial<TaskState> {
  const silent = { text: '', imageIds: [] };
  const unsigned = (rating: Rating | null): Rating | null => rating && { ...rating, comment: null };
  const dispute = task.dispute?.map((it) => (it.by === side ? { ...it, ...silent } : it)) ?? null;
  return side === 'merchant'
    ? {
        dispute,
        ratingOfInfluencer: unsigned(task.ratingOfInfluencer),
        takedown: task.takedown && { ...task.takedown, ...silent },
      }
    : {
        dispute,
        ratingOfMerchant: unsigned(task.ratingOfMerchant),
        draft: null,
        content: null,
        linkCheck: null,
        review: null,
        endNote: null,
      };
}
