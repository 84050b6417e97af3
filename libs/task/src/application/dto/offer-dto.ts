import { values } from '@tandian/contracts';
import { type GeoPoint, type Language, priceFor, type TaskId } from '@tandian/kernel';
import { z } from 'zod';
import {
  type Candidacy,
  channelToUse,
  type EligibilityPolicy,
  shortcomingCodes,
  shortcomingsOf,
} from '../../domain/allocation/eligibility';
import { isOpen, type OfferState, offerStatuses, slotsLeft } from '../../domain/offer/offer';
import { taskStatuses } from '../../domain/task/task-status';
import { averageRatingDto } from './standing-dto';
import { venueDto } from './venue-dto';

export const publicOfferDto = z
  .object({
    id: values.orderId,
    status: z.enum(offerStatuses),
    title: z.string(),
    brief: z.string(),
    perk: z.string(),
    platform: values.platform,
    contentType: values.contentType,
    slots: z.int(),
    reward: values.money,
    rewardTiers: z
      .array(values.rewardTier)
      .describe('Higher rewards for larger channels, lowest first.'),
    minFollowers: z.int(),
    claimBy: values.instant,
    daysToVisit: z.int(),
    daysToPublish: z.int(),
    daysToKeep: z.int(),
    selection: values.selectionMode,
    draftReview: z.boolean(),
    draftReviewer: values.draftReviewer,
    checkInByCodeOnly: z.boolean(),
    visitingHours: values.visitingHours,
    partySize: z.int().nullable(),
    referenceImageIds: values.imageIds,
    requiredTags: z.array(z.string()).readonly(),
    customerOffer: z
      .string()
      .nullable()
      .describe("What the influencer's audience gets with their code."),
    campaign: values.orNull(values.campaignPlace),
    slotsLeft: z.int(),
    store: venueDto,
    openedAt: values.instant,
    distanceMetres: z.int().nullable().describe('Null unless lat and lng were given.'),
  })
  .meta({ id: 'PublicOffer' });
export type PublicOfferDto = z.output<typeof publicOfferDto>;

export const offerDto = z
  .object({
    ...publicOfferDto.shape,
    ownReward: values.described(values.money, "At the tier of the caller's channel."),
    eligible: z.boolean(),
    reasons: z
      .array(z.object({ code: z.enum(shortcomingCodes), message: z.string() }))
      .describe('Why the caller does not qualify.'),
    invited: z.boolean(),
    favourite: z.boolean(),
    taskId: values.taskId.nullable().describe("The caller's task on this offer."),
    actions: values.actions,
  })
  .meta({ id: 'Offer' });
export type OfferDto = z.output<typeof offerDto>;

export const offerDetailDto = offerDto
  .extend({ merchantRating: averageRatingDto, openingHours: z.string().nullable() })
  .meta({ id: 'OfferDetail' });
export type OfferDetailDto = z.output<typeof offerDetailDto>;

export interface OfferInView {
  readonly offer: OfferState;
  readonly taskId: TaskId | null;
  readonly invited: boolean;
  readonly favourite: boolean;
  readonly related: Candidacy['related'];
  readonly branchTasks: Candidacy['branchTasks'];
}

export interface OfferViewer extends Pick<Candidacy, 'claimant' | 'standing'> {
  readonly position: GeoPoint | undefined;
  readonly language: Language;
}

export const toPublicOfferDto = (
  offer: OfferState,
  position: GeoPoint | undefined,
  now: Date,
): PublicOfferDto => ({
  id: offer.id,
  status: isOpen(offer, now) ? 'open' : 'closed',
  ...offer.terms,
  reward: offer.price.reward,
  rewardTiers: offer.tiers.map(({ minFollowers, reward }) => ({ minFollowers, reward })),
  campaign: offer.campaign,
  slotsLeft: slotsLeft(offer, now),
  store: { id: offer.storeId, ...offer.venue },
  openedAt: offer.openedAt,
  distanceMetres: position ? Math.round(position.metresTo(offer.venue.location)) : null,
});

export function toOfferDto(
  { offer, taskId, invited, favourite, related, branchTasks }: OfferInView,
  { claimant, standing, position, language }: OfferViewer,
  policies: readonly EligibilityPolicy[],
  now: Date,
): OfferDto {
  const hasEarlierTask = taskId !== null;
  const candidacy = { claimant, standing, offer, hasEarlierTask, related, branchTasks };
  const shortcomings = shortcomingsOf(candidacy, policies);
  const eligible = shortcomings.length === 0;
  return Object.assign(toPublicOfferDto(offer, position, now), {
    ownReward: priceFor(offer, channelToUse(candidacy)?.followers ?? 0).reward,
    eligible,
    reasons: shortcomings.map(({ code, message }) => ({ code, message: message[language] })),
    invited,
    favourite,
    taskId,
    actions: eligible && slotsLeft(offer, now) > 0 ? ['claim'] : [],
  });
}

export const progressDto = z
  .object({
    slots: z.int(),
    slotsLeft: z.int(),
    slotsTaken: z.int(),
    tasks: z.partialRecord(z.enum(taskStatuses), z.int()).describe('How many are in each status.'),
    spent: values.money,
    selfReported: values.results,
    costPerThousandViews: values
      .orNull(values.money)
      .describe('Of the tasks that have reported results.'),
    redemptions: z.int().describe("Customers who quoted an influencer's code at the till."),
    revenue: values.described(values.money, 'Their bills.'),
  })
  .meta({ id: 'Progress' });
export type ProgressDto = z.output<typeof progressDto>;

export const audienceDto = z
  .object({
    total: z.int(),
    nearby: z.int().describe('Of those, in the city of one of the stores.'),
  })
  .meta({ id: 'Audience' });
export type AudienceDto = z.output<typeof audienceDto>;

export const cityDto = z
  .object({ name: z.string(), offers: z.int(), location: values.coordinates })
  .meta({ id: 'City' });
export type CityDto = z.output<typeof cityDto>;

export const invitationDto = z
  .object({ orderId: values.orderId, influencerId: values.accountId })
  .meta({ id: 'Invitation' });

export type InvitationDto = z.output<typeof invitationDto>;

export const favouriteDto = z
  .object({ orderId: values.orderId, favourite: z.boolean() })
  .meta({ id: 'Favourite' });
export type FavouriteDto = z.output<typeof favouriteDto>;
