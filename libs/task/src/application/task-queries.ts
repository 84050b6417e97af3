import {
  type AccountId,
  type BusinessDate,
  type CampaignId,
  type Category,
  type ContentPlatform,
  type GeoPoint,
  type ImageId,
  type Language,
  type OrderId,
  type Page,
  type PageRequest,
  type Party,
  refusal,
  type StoreId,
  type TaskId,
  type Viewer,
} from '@tandian/kernel';
import type { OfferStatus } from '../domain/offer/offer';
import type { TaskStatus } from '../domain/task/task-status';
import type { MessageDto } from './dto/message-dto';
import type {
  AudienceDto,
  CityDto,
  OfferDetailDto,
  OfferDto,
  ProgressDto,
  PublicOfferDto,
} from './dto/offer-dto';
import type { PastPostDto } from './dto/past-post-dto';
import type { RedemptionDto, TillDto } from './dto/redemption-dto';
import type { ReturnDto, ReturnLineDto } from './dto/return-dto';
import type { CreditChangeDto, InfluencerDto, StandingDto } from './dto/standing-dto';
import type { TaskDto } from './dto/task-dto';

export interface TaskQueries {
  getTask(query: { by: Viewer; taskId: TaskId }): Promise<TaskDto>;
  listTasks(
    query: PageRequest & {
      by: Viewer;
      status?: TaskStatus;
      unfinished?: boolean;
      orderId?: OrderId;
      campaignId?: CampaignId;
      storeId?: StoreId;
      influencerId?: AccountId;
      /** Words that must each occur in the offer or, for others than the influencer, in their name. */
      q?: string;
      /** The first and the last day on which the task may have begun. */
      from?: BusinessDate;
      to?: BusinessDate;
    },
  ): Promise<Page<TaskDto>>;
  /** Who is booked for these days at the stores where the caller works, by booked time. */
  listVisits(
    query: PageRequest & { by: Viewer; date?: BusinessDate; days: number; storeId?: StoreId },
  ): Promise<Page<TaskDto>>;
  listPastPosts(query: PageRequest & { influencerId: AccountId }): Promise<Page<PastPostDto>>;
  /** Oldest first. */
  listMessages(query: PageRequest & { by: Viewer; taskId: TaskId }): Promise<Page<MessageDto>>;
  listTaskImages(query: { by: Viewer; taskId: TaskId }): Promise<ImageId[]>;
}

/** Which of a merchant's tasks to add up. The dates are those on which the tasks began. */
export interface ReturnQuery {
  by: Viewer;
  orderId?: OrderId;
  campaignId?: CampaignId;
  storeId?: StoreId;
  from?: BusinessDate;
  to?: BusinessDate;
}

export const returnGroupings = ['influencer', 'store', 'campaign'] as const;

export interface ResultQueries {
  getProgress(query: { by: Viewer; orderId: OrderId }): Promise<ProgressDto>;
  getCampaignProgress(query: { by: Viewer; campaignId: CampaignId }): Promise<ProgressDto>;
  getReturn(query: ReturnQuery): Promise<ReturnDto>;
  /** Most customers first. */
  listReturnLines(
    query: ReturnQuery & PageRequest & { groupBy: (typeof returnGroupings)[number] },
  ): Promise<Page<ReturnLineDto>>;
  /** Whether any store at which the caller works has had an offer for influencers' audiences. */
  getTill(query: { by: Viewer }): Promise<TillDto>;
  /** Those of the caller's business, and those that the caller entered as a clerk. Newest first. */
  listRedemptions(query: PageRequest & { by: Viewer }): Promise<Page<RedemptionDto>>;
}

export const offerSorts = ['distance', 'reward', 'recency'] as const;

export interface OfferQuery {
  by: Viewer;
  language: Language;
  position?: GeoPoint;
}

export interface PublicFeedQuery extends PageRequest {
  position?: GeoPoint;
  /** By distance if there is a position, else by recency. */
  sort?: (typeof offerSorts)[number];
  city?: string;
  category?: Category;
  platform?: ContentPlatform;
  /** Lists all of its branches. Otherwise a campaign is shown once, by its nearest. */
  campaignId?: CampaignId;
  /** Words that must all occur. */
  q?: string;
}

export interface FeedQuery extends OfferQuery, PublicFeedQuery {
  status?: OfferStatus;
  invited?: boolean;
  favourite?: boolean;
  /** Only those that the caller could claim now. A page may then be short. */
  eligible?: boolean;
}

export interface OfferQueries {
  listOffers(query: FeedQuery): Promise<Page<OfferDto>>;
  getOffer(query: OfferQuery & { offerId: OrderId }): Promise<OfferDetailDto>;
  /** Only open offers are public, and none where the operator has turned that off. */
  listPublicOffers(query: PublicFeedQuery): Promise<Page<PublicOfferDto>>;
  getPublicOffer(query: { offerId: OrderId; position?: GeoPoint }): Promise<PublicOfferDto>;
  /** The cities with the most open offers. */
  listCities(): Promise<Page<CityDto>>;
}

export interface StandingQueries {
  getStanding(query: { influencerId: AccountId }): Promise<StandingDto>;
  listCreditChanges(
    query: PageRequest & { influencerId: AccountId; party: Party },
  ): Promise<Page<CreditChangeDto>>;
  /** How many influencers could claim an order with these terms, busy or not. */
  countAudience(query: {
    by: Viewer;
    platform: ContentPlatform;
    minFollowers: number;
    storeIds: readonly StoreId[];
  }): Promise<AudienceDto>;
  listBlocked(query: PageRequest & { by: Viewer }): Promise<Page<InfluencerDto>>;
}

export const LocationRequired = refusal('location_required', 'invalid', () => ({
  en: 'Sorting by distance needs lat and lng.',
  zh: '按距离排序需要提供 lat 和 lng。',
  field: 'sort',
}));
