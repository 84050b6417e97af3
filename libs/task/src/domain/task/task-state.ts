import type { ContentLink, LinkCheck } from '@tandian/content-links';
import {
  type AccountId,
  assertWithin,
  type ChannelId,
  type Deadline,
  type Evidence,
  highestPrice,
  type ImageId,
  type Money,
  newId,
  type OrderId,
  type Price,
  priceFor,
  type StoreId,
  type TaskId,
  type Viewer,
} from '@tandian/kernel';
import type { OfferState } from '../offer/offer';
import type { TaskTimings } from '../task-rules';
import type { Rating } from './rating';
import type { Results } from './results';
import type { TaskRejection, TaskStatus } from './task-status';
import { type TaskTerms, termsForTask } from './task-terms';

export type Side = 'merchant' | 'influencer';

export const sideOf = ({ party }: Viewer): Side =>
  party === 'merchant' ? 'merchant' : 'influencer';

export interface Visit {
  readonly at: Date;
  readonly method: 'code' | 'location';
  /** How far from the store a check-in by location was. */
  readonly metres?: number;
}

export interface Draft extends Evidence {
  readonly approved: boolean;
  /** How often the drafts before this one, or this one, were sent back. */
  readonly timesReturned?: number;
}

export interface LiveStream {
  readonly startedAt: Date;
  readonly screenshotId: ImageId;
}

/** What tells one live stream from another in the same room. It outlives the erasure of the content. */
export interface Stream {
  readonly startedAt: Date;
  /** A digest of the screenshot. */
  readonly screenshotKey: string;
  /** Another task was shown with the same picture of this room. */
  readonly screenshotUsedBefore: boolean;
}

export interface Pause {
  readonly since: Date;
  /** What was left of the deadline. */
  readonly millisecondsLeft: number;
}

export const excuseCauses = [
  'store_closed',
  'store_suspended',
  'store_moved',
  'store_transferred',
  'order_stopped',
  'merchant_suspended',
  'post_was_taken',
] as const;
export type ExcuseCause = (typeof excuseCauses)[number];

export interface Content {
  readonly link: ContentLink;
  readonly live: LiveStream | null;
  readonly submittedAt: Date;
  /** Another influencer has tried to hand in the same post. */
  readonly claimedByAnother?: boolean;
  /** Absent for content from release 0.1.0, and once the influencer is erased. */
  readonly backing?: Backing;
}

/** What came with a link, for its reviewer. */
export interface Backing {
  readonly pastedText: string;
  readonly imageIds: readonly ImageId[];
  /** An author that the link or its share text names, and who seems not to be this influencer. */
  readonly otherAuthor: string | null;
  readonly screenshotUsedBefore: boolean;
  /** The request for changes that this content answers. */
  readonly answers: TaskRejection | null;
}

/** A report lapses when the task moves on before staff have decided. */
export const storeReportStatuses = ['reported', 'upheld', 'dismissed', 'lapsed'] as const;

/** The influencer says that the store was shut, or turned them away. */
export interface StoreReport extends Evidence {
  readonly status: (typeof storeReportStatuses)[number];
  readonly reportedAt: Date;
  /** Why staff decided as they did. */
  readonly note?: string;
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
  /** With this, which has no text, the side gave up the dispute. */
  readonly concedes?: true;
}

export interface Takedown extends Evidence {
  readonly status: 'reported' | 'confirmed' | 'dismissed';
  readonly answer?: Evidence;
  readonly reportedAt: Date;
}

export const proofStatuses = ['submitted', 'confirmed', 'dismissed'] as const;

/** Results that the influencer has backed with screenshots, for staff to check. */
export interface ResultsProof {
  readonly status: (typeof proofStatuses)[number];
  readonly results: Results;
  readonly imageIds: readonly ImageId[];
  readonly submittedAt: Date;
  /** Why staff decided as they did. */
  readonly note: string | null;
}

/** What a task gets with its slot. */
export type Codes = Pick<TaskState, 'checkInCode' | 'customerCode'>;

/** The channel that the task was given for, as it was then. */
export interface TaskChannel {
  readonly id: ChannelId;
  readonly profileUrl: string;
  readonly followers: number;
  /** Set once staff have taken its approval back. */
  readonly revoked: 'not_the_owner' | 'other' | null;
}

/** Who takes a task, and with which channel. */
export interface Taker {
  readonly influencerId: AccountId;
  readonly channel: TaskChannel;
  readonly profileKey: string;
  readonly pitch?: string | null;
}

export const pitchLimits = { min: 1, max: 500 };

export interface TaskState {
  readonly id: TaskId;
  readonly offerId: OrderId;
  readonly merchantId: AccountId;
  readonly storeId: StoreId;
  readonly influencerId: AccountId;
  /** Null once the influencer is erased, and for some tasks from release 0.1.0. */
  readonly channel: TaskChannel | null;
  /** Keeps the channel's profile from a second task on this offer. */
  readonly profileKey: string | null;
  /** Why the influencer should be picked, in their own words. */
  readonly pitch: string | null;
  readonly status: TaskStatus;
  readonly statusSince: Date;
  readonly terms: TaskTerms;
  readonly price: Price;
  /** What escrow holds for its slot beyond its price, because a higher tier might have taken it. */
  readonly unused: Money;
  /** Null while the task is paused. */
  readonly deadline: Deadline | null;
  /** When the offer stops taking people, which no application outlasts. */
  readonly claimBy: Date | null;
  /** The sides whose accounts are suspended. */
  readonly suspended: readonly Side[];
  readonly pause: Pause | null;
  readonly excuse: ExcuseCause | null;
  /** Counts against the influencer's limit: until the task is first approved, or ends. */
  readonly running: boolean;
  readonly claimedAt: Date | null;
  readonly checkInCode: string | null;
  /** What the influencer's audience quotes at the till, where the order has an offer for them. */
  readonly customerCode: string | null;
  readonly bookedFor: Date | null;
  readonly bookingConfirmed: boolean;
  /** The time that the merchant would rather have. */
  readonly proposedFor: Date | null;
  readonly storeReport: StoreReport | null;
  readonly visit: Visit | null;
  readonly draft: Draft | null;
  readonly content: Content | null;
  /** What makes the post this one and no other. A task has it while it is paid, or may still be. */
  readonly postKey: string | null;
  /** The same for the link as it was handed in, so that a short one is not set free by being resolved. */
  readonly pastedKey: string | null;
  /** The same for a live room, which hosts many streams. */
  readonly roomKey: string | null;
  readonly stream: Stream | null;
  /** The task that held the post which this one tried to hand in. */
  readonly awaitedTaskId: TaskId | null;
  /** A task can outwait one such holder. While it is `waiting`, it does not expire. */
  readonly postWait: 'waiting' | 'over' | null;
  /** Another task has waited for a post of this one. */
  readonly isAwaited: boolean;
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
  readonly resultsProof: ResultsProof | null;
  /** The latest that staff have confirmed. */
  readonly checkedResults: Results | null;
  readonly takedown: Takedown | null;
  /** When the link of an influencer who has deleted their account is erased too. */
  readonly eraseAt: Date | null;
  readonly createdAt: Date;
}

/** The tier of the channel that takes the slot. It stays, whatever that channel's followers become. */
export function priceOfSlot(
  offer: OfferState,
  { followers }: TaskChannel,
): Pick<TaskState, 'price' | 'unused'> {
  const price = priceFor(offer, followers);
  return { price, unused: highestPrice(offer).of(1).lessUpTo(price.of(1)) };
}

export function newTaskState(
  offer: OfferState,
  { influencerId, channel, profileKey, pitch = null }: Taker,
  timings: TaskTimings,
  now: Date,
): TaskState {
  assertWithin({ pitch: pitchLimits }, { pitch });
  const { id: offerId, merchantId, storeId, terms } = offer;
  const { price, unused } = priceOfSlot(offer, channel);
  return {
    id: newId(),
    offerId,
    merchantId,
    storeId,
    influencerId,
    channel,
    profileKey,
    pitch,
    status: 'applied',
    statusSince: now,
    terms: termsForTask(terms, timings),
    price,
    unused,
    deadline: null,
    claimBy: terms.selection === 'first_come' ? null : terms.claimBy,
    suspended: [],
    pause: null,
    excuse: null,
    running: true,
    claimedAt: null,
    checkInCode: null,
    customerCode: null,
    bookedFor: null,
    bookingConfirmed: false,
    proposedFor: null,
    storeReport: null,
    visit: null,
    draft: null,
    content: null,
    postKey: null,
    pastedKey: null,
    roomKey: null,
    stream: null,
    awaitedTaskId: null,
    postWait: null,
    isAwaited: false,
    linkCheck: null,
    changeRequests: 0,
    review: null,
    dispute: null,
    endNote: null,
    ratingOfInfluencer: null,
    ratingOfMerchant: null,
    results: null,
    resultsProof: null,
    checkedResults: null,
    takedown: null,
    eraseAt: null,
    createdAt: now,
  };
}

/** The images that each side of a task may see, whoever uploaded them. */
export const imagesOf = ({
  draft,
  content,
  dispute,
  takedown,
  storeReport,
  resultsProof,
}: TaskState): ImageId[] => [
  ...[
    draft,
    content?.backing,
    storeReport,
    resultsProof,
    takedown,
    takedown?.answer,
    ...(dispute ?? []),
  ].flatMap((evidence) => evidence?.imageIds ?? []),
  ...(content?.live ? [content.live.screenshotId] : []),
];

/** The review queue in which a task of this status waits for staff. */
export function queueOf({ status, terms }: TaskState): string | undefined {
  const queues: Partial<Record<TaskStatus, string>> = {
    applied: terms.selection === 'platform_picks' ? 'applications' : undefined,
    draft_submitted: terms.draftReviewer === 'staff' ? 'drafts' : undefined,
    submitted: 'tasks',
    disputed: 'disputes',
  };
  return queues[status];
}

/** Where a task waits for staff, and since when. One whose deadline has stopped always does. */
export function waitOf(task: TaskState): { queue: string; since: Date } | null {
  const { takedown, storeReport, resultsProof, pause, statusSince } = task;
  if (storeReport?.status === 'reported')
    return { queue: 'store_reports', since: storeReport.reportedAt };
  if (takedown?.status === 'reported') return { queue: 'takedowns', since: takedown.reportedAt };
  if (resultsProof?.status === 'submitted')
    return { queue: 'results', since: resultsProof.submittedAt };
  const queue = queueOf(task);
  if (queue) return { queue, since: statusSince };
  return pause && { queue: 'paused', since: pause.since };
}
