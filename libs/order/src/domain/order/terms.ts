import {
  assertVisitingHours,
  assertWithin,
  type ContentPlatform,
  type ContentType,
  type DraftReviewer,
  type ImageId,
  type Money,
  plainText,
  refusal,
  type SelectionMode,
  type VisitingHours,
  type Wording,
} from '@tandian/kernel';
import type { OrderRules } from '../order-rules';

/** A higher reward for a channel with at least this many followers. */
export interface RewardTier {
  readonly minFollowers: number;
  readonly reward: Money;
}

/** What the merchant asks of influencers, and what each of them gets. */
export interface TermValues {
  readonly title: string;
  readonly brief: string;
  readonly perk: string;
  readonly platform: ContentPlatform;
  readonly contentType: ContentType;
  readonly slots: number;
  readonly reward: Money;
  /** Lowest first. */
  readonly rewardTiers: readonly RewardTier[];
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
  /** How many people the perk is for, the influencer among them. */
  readonly partySize: number | null;
  readonly referenceImageIds: readonly ImageId[];
  /** Topics and mentions that the post must carry, each with its # or @. */
  readonly requiredTags: readonly string[];
  /** What the influencer's audience gets for quoting the task's code. */
  readonly customerOffer: string | null;
}

type Defaults = Pick<
  TermValues,
  | 'minFollowers'
  | 'daysToVisit'
  | 'daysToPublish'
  | 'daysToKeep'
  | 'selection'
  | 'draftReview'
  | 'checkInByCodeOnly'
  | 'visitingHours'
  | 'partySize'
  | 'rewardTiers'
  | 'draftReviewer'
  | 'referenceImageIds'
  | 'requiredTags'
  | 'customerOffer'
>;

export type ProposedTerms = Omit<TermValues, keyof Defaults> & Partial<Defaults>;

export const lowestFirst = (tiers: readonly RewardTier[] = []): RewardTier[] =>
  tiers.toSorted((a, b) => a.minFollowers - b.minFollowers);

/** `探店`, `＃探店` and Weibo's `#探店#` are all `#探店`. */
const toTag = (typed: string): string =>
  plainText(typed)
    .replace(/#$/, '')
    .replace(/^(?![#@])/, '#');

const withDefaults = (
  proposed: ProposedTerms,
  { daysToVisit, daysToPublish, daysToKeep }: OrderRules,
): TermValues => ({
  minFollowers: 0,
  daysToVisit,
  daysToPublish,
  daysToKeep,
  selection: 'first_come',
  draftReview: false,
  checkInByCodeOnly: false,
  visitingHours: [],
  partySize: null,
  draftReviewer: 'staff',
  referenceImageIds: [],
  customerOffer: null,
  ...proposed,
  rewardTiers: lowestFirst(proposed.rewardTiers),
  requiredTags: [...new Set(proposed.requiredTags?.map(toTag))],
});

export const InvalidTerms = refusal(
  'invalid_terms',
  'invalid',
  (field: keyof TermValues, why: Wording) => ({ ...why, field }),
);

export function assertSlotsAllowed(slots: number, { maxSlots }: OrderRules): void {
  if (!Number.isInteger(slots) || slots < 1 || slots > maxSlots)
    throw InvalidTerms('slots', {
      en: `An order has 1 to ${maxSlots} slots.`,
      zh: `名额须在 1 至 ${maxSlots} 之间。`,
    });
}

export function assertTiersRise(base: RewardTier, tiers: readonly RewardTier[]): void {
  assertAtMost('rewardTiers', tiers);
  tiers.forEach(({ minFollowers, reward }, index) => {
    const below = tiers[index - 1] ?? base;
    assertWithin({ rewardTiers: Terms.limits.minFollowers }, { rewardTiers: minFollowers });
    if (minFollowers <= below.minFollowers || !below.reward.isLessThan(reward))
      throw InvalidTerms('rewardTiers', {
        en: `Each tier needs more followers and a higher reward than the one below it, which is ${below.reward.format()} from ${below.minFollowers} followers.`,
        zh: `每一档的粉丝数和报酬都须高于前一档（前一档为 ${below.minFollowers} 粉丝起、${below.reward.format()}）。`,
      });
  });
}

function assertAtMost(field: keyof typeof Terms.mostOf, list: readonly unknown[]): void {
  const most = Terms.mostOf[field];
  if (list.length > most)
    throw InvalidTerms(field, { en: `Give ${most} at most.`, zh: `最多 ${most} 个。` });
}

function assertTags(tags: readonly string[]): void {
  assertAtMost('requiredTags', tags);
  const wrong = tags.find((tag) => !/^[#@][^\s#@]{1,30}$/u.test(tag));
  if (wrong !== undefined)
    throw InvalidTerms('requiredTags', {
      en: `“${wrong}” is not a tag. A tag is one word of up to 30 characters.`,
      zh: `“${wrong}”不是有效的话题。每个话题最多 30 个字，不能含空格。`,
    });
}

const days = { min: 1, max: 365 };

/** Terms that someone could take up. There is no way to make others, and they freeze when the order is paid. */
export class Terms {
  static readonly limits = {
    title: { min: 1, max: 100 },
    brief: { min: 1, max: 4000 },
    perk: { min: 0, max: 500 },
    minFollowers: { min: 0, max: 2_000_000_000 },
    daysToVisit: days,
    daysToPublish: days,
    daysToKeep: days,
    partySize: { min: 1, max: 50 },
    customerOffer: { min: 1, max: 100 },
  };

  static readonly mostOf = { rewardTiers: 5, referenceImageIds: 6, requiredTags: 10 };

  private constructor(readonly values: TermValues) {}

  static of(proposed: ProposedTerms, rules: OrderRules, now: Date): Terms {
    const terms = new Terms(withDefaults(proposed, rules));
    const { slots, reward, perk } = terms.values;
    assertWithin(Terms.limits, terms.values);
    assertSlotsAllowed(slots, rules);
    assertTiersRise(terms.values, terms.values.rewardTiers);
    assertAtMost('referenceImageIds', terms.values.referenceImageIds);
    assertTags(terms.values.requiredTags);
    assertVisitingHours(terms.values.visitingHours);
    terms.assertStillClaimable(now);
    if (reward.isZero() && !perk)
      throw InvalidTerms('perk', {
        en: 'An order without a reward needs a perk.',
        zh: '无报酬的订单必须填写到店福利。',
      });
    return terms;
  }

  /** Terms that were valid when they were stored, whatever the rules and the time are now. */
  static restore(values: TermValues): Terms {
    return new Terms(values);
  }

  with(changes: Partial<TermValues>, rules: OrderRules, now: Date): Terms {
    return Terms.of({ ...this.values, ...changes }, rules, now);
  }

  /** The one change that paid terms allow. */
  extendedTo(claimBy: Date): Terms {
    if (claimBy <= this.values.claimBy)
      throw InvalidTerms('claimBy', {
        en: 'The new time to claim by must be later than the present one.',
        zh: '新的报名截止时间必须晚于当前的截止时间。',
      });
    return new Terms({ ...this.values, claimBy });
  }

  isClaimable(now: Date): boolean {
    return now < this.values.claimBy;
  }

  assertStillClaimable(now: Date): void {
    if (!this.isClaimable(now))
      throw InvalidTerms('claimBy', {
        en: 'The time to claim by must be in the future.',
        zh: '报名截止时间必须晚于当前时间。',
      });
  }
}
