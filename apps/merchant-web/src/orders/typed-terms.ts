import {
  businessDate,
  type Dto,
  parseCount,
  parseMoney,
  parseNumber,
  parseTime,
  platform,
  typedMoney,
  typedTime,
} from '@tandian/ui';

type Terms = Pick<Dto['Order'], Exclude<keyof TypedTerms, 'rewardTiers'>> &
  Pick<Dto['Offer'], 'rewardTiers'>;
export type TypedTier = Record<'minFollowers' | 'reward', string>;

/** The terms of an order or a campaign, as their form holds them. */
export type TypedTerms = { rewardTiers: TypedTier[] } & Pick<
  Dto['Order'],
  | 'title'
  | 'brief'
  | 'perk'
  | 'platform'
  | 'contentType'
  | 'selection'
  | 'draftReview'
  | 'checkInByCodeOnly'
  | 'visitingHours'
  | 'draftReviewer'
  | 'referenceImageIds'
> &
  Record<
    | 'slots'
    | 'partySize'
    | 'requiredTags'
    | 'customerOffer'
    | 'reward'
    | 'minFollowers'
    | 'claimBy'
    | 'daysToVisit'
    | 'daysToPublish'
    | 'daysToKeep',
    string
  >;

/** All that the form holds: the terms, and the store or stores. */
export interface TypedOrder extends TypedTerms {
  readonly isCampaign: boolean;
  readonly storeId: string;
  readonly storeIds: string[];
  readonly maxPerInfluencer: string;
}

const USUAL_DAYS_TO_CLAIM = 14;

export function typedTerms(order?: Dto['Order'] | Dto['Campaign']): TypedTerms {
  const { daysToVisit, daysToPublish, daysToKeep } = order ?? platform().rules;
  return {
    title: order?.title ?? '',
    brief: order?.brief ?? '',
    perk: order?.perk ?? '',
    platform: order?.platform ?? 'douyin',
    contentType: order?.contentType ?? 'video',
    selection: order?.selection ?? 'first_come',
    draftReview: order?.draftReview ?? false,
    checkInByCodeOnly: order?.checkInByCodeOnly ?? false,
    visitingHours: order?.visitingHours ?? [],
    draftReviewer: order?.draftReviewer ?? 'staff',
    referenceImageIds: order?.referenceImageIds ?? [],
    requiredTags: order?.requiredTags.join(' ') ?? '',
    customerOffer: order?.customerOffer ?? '',
    rewardTiers: (order?.rewardTiers ?? []).map(({ minFollowers, reward }) => ({
      minFollowers: String(minFollowers),
      reward: typedMoney(reward),
    })),
    partySize: String(order?.partySize ?? ''),
    slots: String(order?.slots ?? 5),
    reward: order ? typedMoney(order.reward) : '',
    minFollowers: String(order?.minFollowers ?? 0),
    claimBy: order ? typedTime(order.claimBy) : `${businessDate(USUAL_DAYS_TO_CLAIM)}T23:59`,
    daysToVisit: String(daysToVisit),
    daysToPublish: String(daysToPublish),
    daysToKeep: String(daysToKeep),
  };
}

export const parseTiers = (tiers: readonly TypedTier[]): Dto['Offer']['rewardTiers'] =>
  tiers.map(({ minFollowers, reward }) => ({
    minFollowers: parseCount(minFollowers, 'rewardTiers'),
    reward: parseMoney(reward, 'rewardTiers'),
  }));

/** Tags are often pasted with nothing between them but their #, and Weibo's end with one too. */
const parseTags = (typed: string): string[] => typed.match(/[#＃@＠]?[^\s,，、;；#＃@＠]+/g) ?? [];

export const parseOptionalNumber = (typed: string, field: string): number | null =>
  typed.trim() ? parseNumber(typed, field) : null;

export const parseTerms = (typed: TypedTerms): Terms => ({
  ...typed,
  rewardTiers: parseTiers(typed.rewardTiers),
  requiredTags: parseTags(typed.requiredTags),
  customerOffer: typed.customerOffer.trim() || null,
  slots: parseNumber(typed.slots, 'slots'),
  partySize: parseOptionalNumber(typed.partySize, 'partySize'),
  reward: parseMoney(typed.reward, 'reward'),
  minFollowers: parseCount(typed.minFollowers, 'minFollowers'),
  claimBy: parseTime(typed.claimBy, 'claimBy'),
  daysToVisit: parseNumber(typed.daysToVisit, 'daysToVisit'),
  daysToPublish: parseNumber(typed.daysToPublish, 'daysToPublish'),
  daysToKeep: parseNumber(typed.daysToKeep, 'daysToKeep'),
});
