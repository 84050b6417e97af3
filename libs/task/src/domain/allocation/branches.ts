import type { AccountId, CampaignId, OrderId } from '@tandian/kernel';
import type { OfferState } from '../offer/offer';
import type { TaskState } from '../task/task-state';
import { hasFallenThrough } from '../task/task-status';

/** A task on one of a campaign's offers. */
export interface BranchTask extends Pick<TaskState, 'influencerId' | 'status'> {
  readonly campaignId: CampaignId;
  readonly offerId: OrderId;
  readonly visited: boolean;
}

/** Nothing for an offer that stands alone. */
export const asBranchTask = (
  { campaign }: OfferState,
  { offerId, influencerId, status, visit }: TaskState,
): BranchTask[] =>
  campaign
    ? [{ campaignId: campaign.id, offerId, influencerId, status, visited: visit !== null }]
    : [];

export const limitsBranches = ({ campaign }: OfferState): boolean =>
  campaign !== null && campaign.maxPerInfluencer !== null;

/**
 * How many other branches of this offer's campaign a person has taken, under this account or a former
 * one. A task that fell through counts only if they had the perk.
 */
export const otherBranchesTaken = (
  { id, campaign }: OfferState,
  person: { readonly id: AccountId; readonly formerIds: readonly AccountId[] },
  tasks: readonly BranchTask[],
): number =>
  tasks.filter(
    ({ campaignId, offerId, influencerId, status, visited }) =>
      campaignId === campaign?.id &&
      offerId !== id &&
      (influencerId === person.id || person.formerIds.includes(influencerId)) &&
      (visited || !hasFallenThrough(status)),
  ).length;
