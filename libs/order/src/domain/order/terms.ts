import {
  assertVisitingHours,
  assertWithin,
  type ContentPlatform,
  type ContentType,
  type Money,
  refusal,
  type SelectionMode,
  type VisitingHours,
  type Wording,
} from '@tandian/kernel';
import type { OrderRules } from '../order-rules';

/** What the merchant asks of influencers, and what each of them gets. */
export interface TermValues {
  readonly title: string;
  readonly brief: string;
  readonly perk: string;
  readonly platform: ContentPlatform;
  readonly contentType: ContentType;
  readonly slots: number;
  readonly reward: Money;
  readonly minFollowers: number;
  readonly claimBy: Date;
  readonly daysToVisit: number;
  readonly daysToPublish: number;
  readonly daysToKeep: number;
  readonly selection: SelectionMode;
  readonly draftReview: boolean;
  readonly checkInByCodeOnly: boolean;
  readonly visitingHours: VisitingHours;
  /** How many people the perk is for, the influencer among them. */
  readonly partySize: number | null;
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
>;

export type ProposedTerms = Omit<TermValues, keyof Defaults> & Partial<Defaults>;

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
  ...proposed,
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
  };

  private constructor(readonly values: TermValues) {}

  static of(proposed: ProposedTerms, rules: OrderRules, now: Date): Terms {
    const terms = new Terms(withDefaults(proposed, rules));
    const { slots, reward, perk } = terms.values;
    assertWithin(Terms.limits, terms.values);
    assertSlotsAllowed(slots, rules);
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
