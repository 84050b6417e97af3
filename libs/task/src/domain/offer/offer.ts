import {
  type AccountId,
  Aggregate,
  type CampaignId,
  type Category,
  type ContentPlatform,
  type ContentType,
  type DraftReviewer,
  type GeoPoint,
  highestPrice,
  type ImageId,
  type Money,
  NotFound,
  type OrderId,
  type PriceList,
  refusal,
  type Repository,
  type SelectionMode,
  type StoreId,
  type Viewer,
  type VisitingHours,
} from '@tandian/kernel';
import type { TaskRules } from '../task-rules';

export const offerStatuses = ['open', 'closed'] as const;
export type OfferStatus = (typeof offerStatuses)[number];

export const offerSubject = { en: 'offer', zh: '招募' };

export const OfferFull = refusal('offer_full', 'conflict', () => ({
  en: 'All slots of this offer are taken.',
  zh: '名额已满。',
}));

export const OfferClosed = refusal('offer_closed', 'conflict', () => ({
  en: 'The offer is closed.',
  zh: '招募已结束。',
  facts: { currentStatus: 'closed' },
}));

/** The store, as influencers see it. */
export interface Venue {
  readonly name: string;
  readonly category: Category;
  readonly address: string;
  readonly city: string;
  readonly location: GeoPoint;
  readonly photoIds: readonly ImageId[];
}

/** What this context needs of an order's terms: who may take a slot, and what they then owe. */
export interface OfferTerms {
  readonly title: string;
  readonly brief: string;
  readonly perk: string;
  readonly platform: ContentPlatform;
  readonly contentType: ContentType;
  readonly slots: number;
  readonly minFollowers: number;
  readonly claimBy: Date;
  readonly daysToVisit: number;
  readonly daysToPublish: number;
  readonly daysToKeep: number;
  readonly selection: SelectionMode;
  readonly draftReview: boolean;
  readonly draftReviewer: DraftReviewer;
  readonly checkInByCodeOnly: boolean;
  readonly visitingHours: VisitingHours;
  readonly partySize: number | null;
  readonly referenceImageIds: readonly ImageId[];
  readonly requiredTags: readonly string[];
  readonly customerOffer: string | null;
}

/** The same brief at several stores, each of which has its own offer. */
interface Campaign {
  readonly id: CampaignId;
  readonly stores: number;
  readonly maxPerInfluencer: number | null;
}

/** An order that staff have approved. */
export interface Commission extends PriceList {
  readonly id: OrderId;
  readonly merchantId: AccountId;
  readonly storeId: StoreId;
  readonly terms: OfferTerms;
  readonly campaign: Campaign | null;
  readonly openedAt: Date;
}

export interface FormerVenue {
  readonly venue: Venue;
  readonly until: Date;
}

export interface OfferState extends Commission {
  readonly status: OfferStatus;
  readonly venue: Venue;
  /** Oldest first. The tasks that ended back then go on showing them. */
  readonly formerVenues: readonly FormerVenue[];
  /** Held by a task, or earned by one. */
  readonly taken: number;
  /** Given back to the merchant, never to be offered again. */
  readonly returned: number;
}

export type OfferEvent =
  | { type: 'Opened'; slots: number }
  | { type: 'Matched' | 'Invited'; influencerId: AccountId }
  | { type: 'Closed' }
  | { type: 'SlotsReturned'; slots: number; returnedInAll: number; amount: Money };

/**
 * What makes an offer open, as data that a query can go by too. It goes by the time as well, since the job
 * that closes the order may not have run yet.
 */
export const openAt = (now: Date): { status: OfferStatus; claimByAfter: Date } => ({
  status: 'open',
  claimByAfter: now,
});

export function isOpen(offer: OfferState, now: Date): boolean {
  const { status, claimByAfter } = openAt(now);
  return offer.status === status && offer.terms.claimBy > claimByAfter;
}

export const slotsLeft = (offer: OfferState, now: Date): number =>
  isOpen(offer, now) ? offer.terms.slots - offer.taken : 0;

export const venueAt = (time: Date, { venue, formerVenues }: OfferState): Venue =>
  formerVenues.find(({ until }) => time < until)?.venue ?? venue;

export const isSamePlace = (a: Venue, b: Venue): boolean =>
  a.address === b.address && a.city === b.city && a.location.metresTo(b.location) === 0;

const looksTheSame = (a: Venue, b: Venue): boolean =>
  a.name === b.name && a.category === b.category && a.photoIds.join() === b.photoIds.join();

/** An open order as influencers see it. It owns the slots, so that a claim is one local transaction. */
export class Offer extends Aggregate<OfferState, OfferEvent> {
  static open(commission: Commission, venue: Venue): Offer {
    const offer = new Offer({
      ...commission,
      venue,
      formerVenues: [],
      status: 'open',
      taken: 0,
      returned: 0,
    });
    offer.record({ type: 'Opened', slots: commission.terms.slots });
    return offer;
  }

  static restore(state: OfferState): Offer {
    return new Offer(state);
  }

  assertHasRoom(now: Date): void {
    if (!isOpen(this.state, now)) throw OfferClosed();
    if (slotsLeft(this.state, now) === 0) throw OfferFull();
  }

  takeSlot(now: Date): void {
    this.assertHasRoom(now);
    this.change({ taken: this.state.taken + 1 });
  }

  freeSlot(): void {
    this.change({ taken: this.state.taken - 1 });
    if (this.state.status === 'closed') this.returnFreeSlots();
  }

  close(): void {
    if (this.state.status === 'closed') return;
    this.change({ status: 'closed' });
    this.record({ type: 'Closed' });
    this.returnFreeSlots();
  }

  /** Told of each extension, in any order. */
  extendTo(claimBy: Date): void {
    const { terms } = this.state;
    if (claimBy > terms.claimBy) this.change({ terms: { ...terms, claimBy } });
  }

  followStore(venue: Venue, now: Date): void {
    const { venue: before, formerVenues } = this.state;
    if (isSamePlace(before, venue) && looksTheSame(before, venue)) return;
    this.change({ venue, formerVenues: [...formerVenues, { venue: before, until: now }] });
  }

  /** How many of the best-matching influencers are told of this offer. */
  matchesWanted({ matchesPerSlot, maxMatches }: TaskRules, now: Date): number {
    return Math.min(slotsLeft(this.state, now) * matchesPerSlot, maxMatches);
  }

  announceTo(influencerIds: readonly AccountId[]): void {
    for (const influencerId of influencerIds) this.record({ type: 'Matched', influencerId });
  }

  /** An invitation is news, not a slot: the influencer still claims, and must still qualify. */
  invite(by: Viewer, influencerId: AccountId, now: Date): void {
    if (by.accountId !== this.state.merchantId) throw NotFound(offerSubject);
    this.assertHasRoom(now);
    this.record({ type: 'Invited', influencerId });
  }

  private returnFreeSlots(): void {
    const { terms, taken, returned } = this.state;
    const slots = terms.slots - taken - returned;
    if (slots === 0) return;
    this.change({ returned: returned + slots });
    this.record({
      type: 'SlotsReturned',
      slots,
      returnedInAll: returned + slots,
      amount: highestPrice(this.state).of(slots),
    });
  }
}

export const AlreadyInvited = refusal('already_invited', 'conflict', () => ({
  en: 'This influencer has already been invited to this order.',
  zh: '已邀请过该达人。',
}));

export interface OfferRepository extends Repository<Offer, OrderId> {
  findStates(ids: readonly OrderId[]): Promise<OfferState[]>;
  findIdsOfCampaign(id: CampaignId): Promise<OrderId[]>;
  addIfAbsent(offer: Offer): Promise<void>;
  findIdsOf(
    owner: { storeId: StoreId } | { merchantId: AccountId },
    openedBy?: Date,
  ): Promise<OrderId[]>;
}
