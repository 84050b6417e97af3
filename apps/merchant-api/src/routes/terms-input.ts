import { wholeNumberInput } from '@tandian/common-routes';
import { values } from '@tandian/contracts';
import { input } from '@tandian/http';
import type { Region } from '@tandian/kernel';
import { type ProposedTerms, Terms, type TermValues } from '@tandian/order';
import { z } from 'zod';

const { limits, mostOf } = Terms;

type Shape<Values> = {
  [Term in keyof Required<Values>]: undefined extends Values[Term]
    ? z.ZodOptional<z.ZodType<Required<Values>[Term]>>
    : z.ZodType<Values[Term]>;
};

interface TermsInput {
  readonly priced: Shape<Pick<ProposedTerms, 'slots' | 'reward' | 'rewardTiers'>>;
  readonly proposed: Shape<ProposedTerms>;
  /** Without defaults, which an edit must not apply. */
  readonly changes: Shape<Partial<TermValues>>;
}

/** The terms, as an order and a campaign both take them. */
export function termsInput(region: Region): TermsInput {
  const required = z.object({
    slots: z.int(),
    reward: input.money(region),
    title: input.text(limits.title.max),
    brief: input.text(limits.brief.max),
    perk: z.string().trim().max(limits.perk.max),
    platform: values.platform,
    contentType: values.contentType,
    claimBy: input.instant,
  });
  const optional = z
    .object({
      rewardTiers: z
        .array(
          z.object({
            minFollowers: wholeNumberInput(limits.minFollowers),
            reward: input.money(region),
          }),
        )
        .max(mostOf.rewardTiers)
        .describe('Higher rewards for larger channels. Escrow holds the highest for every slot.'),
      minFollowers: wholeNumberInput(limits.minFollowers),
      daysToVisit: wholeNumberInput(limits.daysToVisit),
      daysToPublish: wholeNumberInput(limits.daysToPublish),
      daysToKeep: wholeNumberInput(limits.daysToKeep),
      selection: values.selectionMode,
      draftReview: z.boolean(),
      draftReviewer: values.draftReviewer,
      checkInByCodeOnly: z.boolean(),
      visitingHours: values.visitingHours,
      partySize: wholeNumberInput(limits.partySize).nullable(),
      referenceImageIds: z.array(values.imageId).max(mostOf.referenceImageIds),
      requiredTags: z.array(input.text(100)).max(mostOf.requiredTags),
      customerOffer: input
        .text(limits.customerOffer.max)
        .nullable()
        .describe("What the influencer's audience gets. Each task then has a `customerCode`."),
    })
    .partial().shape;
  const { slots, reward, perk } = required.shape;
  return {
    priced: { slots, reward, rewardTiers: optional.rewardTiers },
    proposed: { ...required.shape, ...optional, perk: perk.default('') },
    changes: { ...required.partial().shape, ...optional },
  };
}
