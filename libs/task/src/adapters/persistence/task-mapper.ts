import { ContentLink } from '@tandian/content-links';
import { values } from '@tandian/contracts';
import type { Rows } from '@tandian/database';
import { type AccountId, Money, type OrderId, type StoreId, type TaskId } from '@tandian/kernel';
import {
  deadlineColumns,
  deadlineFrom,
  jsonColumn,
  priceColumns,
  priceFrom,
} from '@tandian/repositories';
import { linkCheckColumns, linkCheckFrom } from '@tandian/short-links';
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { Rating } from '../../domain/task/rating';
import { Results } from '../../domain/task/results';
import {
  type Content,
  type Draft,
  type ExcuseCause,
  type Pause,
  proofStatuses,
  type ResultsProof,
  type Review,
  type Side,
  type Statement,
  type StoreReport,
  storeReportStatuses,
  type Stream,
  type Takedown,
  type TaskChannel,
  type TaskState,
  type Visit,
  waitOf,
} from '../../domain/task/task-state';
import { taskRejectionReasons, type TaskStatus } from '../../domain/task/task-status';
import type { TaskTerms } from '../../domain/task/task-terms';

const { evidence, instant } = values;
const side = z.enum(['merchant', 'influencer']);

const link = z.codec(
  z.object({
    platform: values.platform,
    kind: z.enum(['post', 'short', 'profile']),
    target: z.string(),
    url: z.string(),
  }),
  z.custom<ContentLink>(),
  { decode: ContentLink.restore, encode: (it) => it },
);

const terms = jsonColumn<TaskTerms>(
  z.object({
    platform: values.platform,
    contentType: values.contentType,
    selection: values.selectionMode,
    draftReview: z.boolean(),
    draftReviewer: values.draftReviewer.default('staff'),
    checkInByCodeOnly: z.boolean().default(false),
    visitingHours: values.visitingHours.default([]),
    holdFlaggedContent: z.boolean().default(false),
    daysToVisit: z.int(),
    daysToPublish: z.int(),
    daysToKeep: z.int(),
    daysToPick: z.int(),
    daysToReview: z.int(),
    daysToChange: z.int(),
    daysToAccept: z.int(),
    daysToAppeal: z.int(),
    reminderHours: z.int(),
    maxChangeRequests: z.int(),
    checkInMetres: z.int(),
  }),
);
const rating = jsonColumn<Rating | null>(
  z
    .codec(z.object({ stars: z.int(), comment: z.string().nullable() }), z.custom<Rating>(), {
      decode: (stored) => Rating.of(stored),
      encode: ({ stars, comment }) => ({ stars, comment }),
    })
    .nullable(),
);
const figures = z.codec(values.results, z.custom<Results>(), {
  decode: (stored) => Results.of(stored),
  encode: (it) => it.figures,
});
const results = jsonColumn<Results | null>(figures.nullable());
const resultsProof = jsonColumn<ResultsProof | null>(
  z
    .object({
      status: z.enum(proofStatuses),
      results: figures,
      imageIds: values.imageIds,
      submittedAt: instant,
      note: z.string().nullable(),
    })
    .nullable(),
);
const visit = jsonColumn<Visit | null>(
  z
    .object({ at: instant, method: z.enum(['code', 'location']), metres: z.int().optional() })
    .nullable(),
);
const draft = jsonColumn<Draft | null>(
  evidence.extend({ approved: z.boolean(), timesReturned: z.int().optional() }).nullable(),
);
const content = jsonColumn<Content | null>(
  z
    .object({
      link,
      live: z.object({ startedAt: instant, screenshotId: values.imageId }).nullable(),
      submittedAt: instant,
      claimedByAnother: z.boolean().optional(),
      backing: z
        .object({
          pastedText: z.string(),
          imageIds: values.imageIds,
          otherAuthor: z.string().nullable(),
          screenshotUsedBefore: z.boolean(),
          answers: values.rejectionOf(taskRejectionReasons).nullable(),
        })
        .optional(),
    })
    .nullable(),
);
const review = jsonColumn<Review | null>(
  z
    .object({
      reviewerId: values.accountId.nullable(),
      objection: values.rejectionOf(taskRejectionReasons).nullable(),
    })
    .nullable(),
);
const dispute = jsonColumn<readonly Statement[] | null>(
  z
    .array(evidence.extend({ by: side, concedes: z.literal(true).optional(), at: instant }))
    .nullable(),
);
const takedown = jsonColumn<Takedown | null>(
  evidence
    .extend({
      status: z.enum(['reported', 'confirmed', 'dismissed']),
      reportedAt: instant,
      answer: evidence.optional(),
    })
    .nullable(),
);

const storeReport = jsonColumn<StoreReport | null>(
  evidence
    .extend({
      status: z.enum(storeReportStatuses),
      reportedAt: instant,
      note: z.string().optional(),
    })
    .nullable(),
);
const channel = jsonColumn<TaskChannel | null>(
  z
    .object({
      id: values.channelId,
      profileUrl: z.string(),
      followers: z.int(),
      revoked: z.enum(['not_the_owner', 'other']).nullable(),
    })
    .nullable(),
);
const pause = jsonColumn<Pause | null>(
  z.object({ since: instant, millisecondsLeft: z.number() }).nullable(),
);
export const streamColumn = jsonColumn<Stream | null>(
  z
    .object({ startedAt: instant, screenshotKey: z.string(), screenshotUsedBefore: z.boolean() })
    .nullable(),
);

/** Stored as a digest, so that it can stay when the link is erased. A key read back is one already. */
export const digestOf = (key: string): string =>
  key.startsWith('sha256:')
    ? key
    : `sha256:${createHash('sha256').update(key).digest('base64url')}`;

/** Field by field, since every claim comes through here and V8 is slow to add to a spread object. */
export function toTaskRow(task: TaskState): Rows.Task {
  const wait = waitOf(task);
  const { currency, reward, fee } = priceColumns(task.price);
  const { dueAt, remindAt } = deadlineColumns(task.deadline);
  const { linkCheck, linkCheckAt } = linkCheckColumns(task.linkCheck);
  return {
    id: task.id,
    offerId: task.offerId,
    merchantId: task.merchantId,
    storeId: task.storeId,
    influencerId: task.influencerId,
    channel: channel.write(task.channel),
    profileKey: task.profileKey,
    pitch: task.pitch,
    status: task.status,
    statusSince: task.statusSince,
    terms: task.terms as object,
    currency,
    reward,
    fee,
    unused: BigInt(task.unused.amount),
    dueAt,
    remindAt,
    claimBy: task.claimBy,
    suspended: [...task.suspended],
    pause: pause.write(task.pause),
    excuse: task.excuse,
    running: task.running,
    claimedAt: task.claimedAt,
    checkInCode: task.checkInCode,
    customerCode: task.customerCode,
    bookedFor: task.bookedFor,
    bookingConfirmed: task.bookingConfirmed,
    proposedFor: task.proposedFor,
    storeReport: storeReport.write(task.storeReport),
    visit: visit.write(task.visit),
    draft: draft.write(task.draft),
    content: content.write(task.content),
    postKey: task.postKey && digestOf(task.postKey),
    pastedKey: task.pastedKey && digestOf(task.pastedKey),
    roomKey: task.roomKey && digestOf(task.roomKey),
    stream: streamColumn.write(task.stream),
    awaitedTaskId: task.awaitedTaskId,
    postWait: task.postWait,
    isAwaited: task.isAwaited,
    linkCheck,
    linkCheckAt,
    changeRequests: task.changeRequests,
    review: review.write(task.review),
    dispute: dispute.write(task.dispute),
    endNote: task.endNote,
    ratingOfInfluencer: rating.write(task.ratingOfInfluencer),
    ratingOfMerchant: rating.write(task.ratingOfMerchant),
    results: results.write(task.results),
    resultsProof: resultsProof.write(task.resultsProof),
    checkedResults: results.write(task.checkedResults),
    takedown: takedown.write(task.takedown),
    eraseAt: task.eraseAt,
    queue: wait?.queue ?? null,
    waitingSince: wait?.since ?? null,
    createdAt: task.createdAt,
  };
}

export const toTaskState = (row: Rows.Task): TaskState => ({
  id: row.id as TaskId,
  offerId: row.offerId as OrderId,
  merchantId: row.merchantId as AccountId,
  storeId: row.storeId as StoreId,
  influencerId: row.influencerId as AccountId,
  channel: channel.read(row.channel),
  profileKey: row.profileKey,
  pitch: row.pitch,
  status: row.status as TaskStatus,
  statusSince: row.statusSince,
  terms: terms.read(row.terms),
  price: priceFrom(row),
  unused: Money.of(row.unused, row.currency),
  deadline: deadlineFrom(row),
  claimBy: row.claimBy,
  suspended: row.suspended as Side[],
  pause: pause.read(row.pause),
  excuse: row.excuse as ExcuseCause | null,
  running: row.running,
  claimedAt: row.claimedAt,
  checkInCode: row.checkInCode,
  customerCode: row.customerCode,
  bookedFor: row.bookedFor,
  bookingConfirmed: row.bookingConfirmed,
  proposedFor: row.proposedFor,
  storeReport: storeReport.read(row.storeReport),
  visit: visit.read(row.visit),
  draft: draft.read(row.draft),
  content: content.read(row.content),
  postKey: row.postKey,
  pastedKey: row.pastedKey,
  roomKey: row.roomKey,
  stream: streamColumn.read(row.stream),
  awaitedTaskId: row.awaitedTaskId as TaskId | null,
  postWait: row.postWait as TaskState['postWait'],
  isAwaited: row.isAwaited,
  linkCheck: linkCheckFrom(row),
  changeRequests: row.changeRequests,
  review: review.read(row.review),
  dispute: dispute.read(row.dispute),
  endNote: row.endNote,
  ratingOfInfluencer: rating.read(row.ratingOfInfluencer),
  ratingOfMerchant: rating.read(row.ratingOfMerchant),
  results: results.read(row.results),
  resultsProof: resultsProof.read(row.resultsProof),
  checkedResults: results.read(row.checkedResults),
  takedown: takedown.read(row.takedown),
  eraseAt: row.eraseAt,
  createdAt: row.createdAt,
});
