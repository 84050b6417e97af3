import type { ContentLink } from '@tandian/content-links';
import { values } from '@tandian/contracts';
import type { Viewer } from '@tandian/kernel';
import { z } from 'zod';
import { type OfferState, venueAt } from '../../domain/offer/offer';
import { keepUntil, stoppedBy } from '../../domain/task/task-deadlines';
import { taskActions } from '../../domain/task/task-life-cycle';
import {
  excuseCauses,
  proofStatuses,
  storeReportStatuses,
  type TaskState,
} from '../../domain/task/task-state';
import { isUnfinished, taskRejectionReasons, taskStatuses } from '../../domain/task/task-status';
import { awaitsCode } from '../../domain/task/visit';
import { conversationDto } from './message-dto';
import { draftReturnsLeft } from '../../domain/task/task-guards';
import { offerDto } from './offer-dto';
import { influencerDto, type InfluencerDto } from './standing-dto';
import { venueDto } from './venue-dto';

export const linkDto = z
  .object({
    kind: z.enum(['post', 'short', 'profile']),
    platform: values.platform,
    postId: z.string().nullable(),
    url: z.string(),
  })
  .meta({ id: 'ContentLink' });
export type LinkDto = z.output<typeof linkDto>;

export const toLinkDto = ({ kind, platform, postId, url }: ContentLink): LinkDto => ({
  kind,
  platform,
  postId,
  url,
});

const rating = z.object({ stars: z.int(), comment: z.string().nullable() }).nullable();
const {
  title,
  brief,
  perk,
  platform,
  contentType,
  selection,
  draftReview,
  draftReviewer,
  checkInByCodeOnly,
  visitingHours,
  partySize,
  referenceImageIds,
  requiredTags,
  customerOffer,
  reward,
} = offerDto.shape;

export const taskDto = z
  .object({
    id: values.taskId,
    status: z.enum(taskStatuses),
    statusSince: values.instant,
    orderId: values.orderId.describe('Also the id of the offer.'),
    merchantId: values.accountId,
    influencerId: values.accountId,
    influencer: values.orNull(influencerDto).describe('Null for the influencer themselves.'),
    channel: z
      .object({
        id: values.channelId,
        profileUrl: z.string(),
        followers: z.int(),
        revoked: z.boolean(),
      })
      .nullable()
      .describe(
        'As it was when the task began. Null once erased, and for some tasks from release 0.1.0.',
      ),
    store: venueDto,
    storeContact: z
      .object({
        phone: z.string().nullable().describe('In E.164.'),
        phoneExtension: z.string().nullable(),
        openingHours: z.string().nullable(),
      })
      .optional()
      .describe('Only where one task is read.'),
    conversation: conversationDto.optional(),
    title,
    brief,
    perk,
    platform,
    contentType,
    selection,
    draftReview,
    checkInByCodeOnly,
    visitingHours,
    partySize,
    draftReviewer,
    referenceImageIds,
    requiredTags,
    customerOffer,
    customerCode: z
      .string()
      .nullable()
      .describe("What the influencer's audience quotes at the till."),
    reward,
    pitch: z.string().nullable(),
    dueAt: values.instant.nullable().describe('When the present status ends by itself.'),
    suspended: z
      .array(z.enum(['merchant', 'influencer']))
      .readonly()
      .describe('The sides that cannot act for now, while the task is unfinished.'),
    pausedFor: z
      .enum(['merchant', 'influencer'])
      .nullable()
      .describe('The side whose suspension has stopped the deadline.'),
    excuse: z.enum(excuseCauses).nullable().describe('Why giving up or expiring costs no credit.'),
    checkInCode: z
      .string()
      .nullable()
      .describe('Only for the influencer, until a clerk has entered it.'),
    bookedFor: values.instant.nullable(),
    bookingConfirmed: z.boolean(),
    proposedFor: values.instant.nullable().describe("The merchant's wish. Booking it confirms it."),
    storeReport: values.evidence
      .extend({
        status: z.enum(storeReportStatuses),
        reportedAt: values.instant,
        note: z.string().optional(),
      })
      .nullable(),
    visit: z
      .object({
        at: values.instant,
        method: z.enum(['code', 'location']),
        metres: z.int().optional().describe('From the store, for a check-in by location.'),
      })
      .nullable(),
    draft: values.evidence
      .extend({
        approved: z.boolean(),
        timesReturned: z.int().optional().describe('How often a draft was sent back.'),
        returnsLeft: z
          .int()
          .describe('How often a merchant who reviews it can still send it back.'),
      })
      .nullable(),
    content: z
      .object({
        ...linkDto.shape,
        shortLink: values.orNull(values.shortLink),
        live: z.object({ startedAt: values.instant, screenshotId: values.imageId }).nullable(),
        submittedAt: values.instant,
        keepUntil: values.instant.nullable(),
        pastedText: z.string().nullable(),
        imageIds: values.imageIds,
        answers: values
          .rejectionOf(taskRejectionReasons)
          .nullable()
          .describe('The request for changes that it follows.'),
        claimedByAnother: z
          .boolean()
          .describe('Another influencer has tried to hand in the same post.'),
        screenshotUsedBefore: z
          .boolean()
          .describe('Another task has the same picture of this live room.'),
      })
      .nullable(),
    rejection: values
      .rejectionOf(taskRejectionReasons)
      .nullable()
      .describe('Why staff rejected, or what they want changed.'),
    changeRequests: z.int(),
    dispute: z
      .array(
        values.evidence.extend({
          by: z.enum(['merchant', 'influencer']),
          at: values.instant,
          concedes: z.boolean().optional(),
        }),
      )
      .readonly()
      .nullable(),
    endNote: z.string().nullable(),
    ratingOfInfluencer: rating,
    ratingOfMerchant: rating,
    selfReported: values.orNull(values.results),
    checkedResults: values.orNull(values.results).describe('Confirmed by staff from a screenshot.'),
    resultsProof: z
      .object({
        status: z.enum(proofStatuses),
        results: values.results,
        imageIds: values.imageIds,
        submittedAt: values.instant,
        note: z.string().nullable(),
      })
      .nullable()
      .describe('The latest results that came with screenshots.'),
    takedown: values.evidence
      .extend({
        status: z.enum(['reported', 'confirmed', 'dismissed']),
        reportedAt: values.instant,
        answer: values.evidence.optional().describe("The influencer's."),
      })
      .nullable(),
    createdAt: values.instant,
    signals: values.signals,
    actions: values.actions,
  })
  .meta({ id: 'Task' });
export type TaskDto = z.output<typeof taskDto>;

export const toTaskDto = (
  task: TaskState,
  offer: OfferState,
  influencer: InfluencerDto | null,
  by: Viewer,
  now: Date,
): TaskDto => ({
  id: task.id,
  status: task.status,
  statusSince: task.statusSince,
  orderId: task.offerId,
  merchantId: task.merchantId,
  influencerId: task.influencerId,
  influencer,
  channel: task.channel && { ...task.channel, revoked: task.channel.revoked !== null },
  store: {
    id: task.storeId,
    ...(isUnfinished(task.status) ? offer.venue : venueAt(task.statusSince, offer)),
  },
  title: offer.terms.title,
  brief: offer.terms.brief,
  perk: offer.terms.perk,
  platform: task.terms.platform,
  contentType: task.terms.contentType,
  selection: task.terms.selection,
  draftReview: task.terms.draftReview,
  checkInByCodeOnly: task.terms.checkInByCodeOnly,
  visitingHours: task.terms.visitingHours,
  partySize: offer.terms.partySize,
  draftReviewer: task.terms.draftReviewer,
  referenceImageIds: offer.terms.referenceImageIds,
  requiredTags: offer.terms.requiredTags,
  customerOffer: offer.terms.customerOffer,
  customerCode: task.customerCode,
  pitch: task.pitch,
  reward: task.price.reward,
  dueAt: task.deadline?.at ?? null,
  suspended: isUnfinished(task.status) ? task.suspended : [],
  pausedFor: task.pause && (stoppedBy(task) ?? null),
  excuse: task.excuse,
  checkInCode: by.party === 'influencer' && awaitsCode(task) ? task.checkInCode : null,
  bookedFor: task.bookedFor,
  bookingConfirmed: task.bookingConfirmed,
  proposedFor: task.proposedFor,
  storeReport: task.storeReport,
  visit: task.visit,
  draft: task.draft && { ...task.draft, returnsLeft: draftReturnsLeft(task) },
  content: task.content && {
    ...toLinkDto(task.content.link),
    shortLink: task.linkCheck && values.shortLink.parse(task.linkCheck),
    live: task.content.live,
    submittedAt: task.content.submittedAt,
    keepUntil: keepUntil(task),
    pastedText: task.content.backing?.pastedText ?? null,
    imageIds: task.content.backing?.imageIds ?? [],
    answers: task.content.backing?.answers ?? null,
    claimedByAnother: task.content.claimedByAnother ?? false,
    screenshotUsedBefore: task.stream?.screenshotUsedBefore ?? false,
  },
  rejection: task.review?.objection ?? null,
  changeRequests: task.changeRequests,
  dispute: task.dispute,
  endNote: task.endNote,
  ratingOfInfluencer: task.ratingOfInfluencer,
  ratingOfMerchant: task.ratingOfMerchant,
  selfReported: task.results?.figures ?? null,
  checkedResults: task.checkedResults?.figures ?? null,
  resultsProof: task.resultsProof && {
    ...task.resultsProof,
    results: task.resultsProof.results.figures,
  },
  takedown: task.takedown,
  createdAt: task.createdAt,
  actions: taskActions(task, by, now),
});
