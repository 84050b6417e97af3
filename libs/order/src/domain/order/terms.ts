import { type Money, refusal, type VisitTerms, type Wording } from '@tandian/kernel';
import type { OrderRules } from '../order-rules';

/** What the merchant asks for and offers. Frozen once the order is paid. */
export interface Terms extends VisitTerms {
  readonly reward: Money;
}

type Defaulted =
  'minFollowers' | 'daysToVisit' | 'daysToPublish' | 'daysToKeep' | 'selection' | 'draftReview';
export type ProposedTerms = Omit<Terms, Defaulted> & Partial<Pick<Terms, Defaulted>>;

export const InvalidTerms = refusal(
  'invalid_terms',
  'invalid',
  (field: keyof Terms, why: Wording) => ({ ...why, field }),
);

export function assertSlotsAllowed(slots: number, { maxSlots }: OrderRules): void {
  if (!Number.isInteger(slots) || slots < 1 || slots > maxSlots) {
    throw InvalidTerms('slots', {
      en: `An order has 1 to ${maxSlots} slots.`,
      zh: `名额须在 1 至 ${maxSlots} 之间。`,
    });
  }
}

export function assertStillAhead({ claimBy }: Pick<Terms, 'claimBy'>, now: Date): void {
  if (claimBy <= now)
    throw InvalidTerms('claimBy', {
      en: 'The time to claim by must be in the future.',
      zh: '报名截止时间必须晚于当前时间。',
    });
}

/** Fills in the defaults, and refuses terms that nobody could take up. */
export function withDefaults(proposed: ProposedTerms, rules: OrderRules, now: Date): Terms {
  const { daysToVisit, daysToPublish, daysToKeep } = rules;
  const terms: Terms = {
    minFollowers: 0,
    daysToVisit,
    daysToPublish,
    daysToKeep,
    selection: 'first_come',
    draftReview: false,
    ...proposed,
  };
  assertSlotsAllowed(terms.slots, rules);
  assertStillAhead(terms, now);
  if (terms.reward.isZero() && !terms.perk) {
    throw InvalidTerms('perk', {
      en: 'An order without a reward needs a perk.',
      zh: '无酬劳的订单必须填写到店福利。',
    });
  }
  return terms;
}
