import type { AccountId } from '@tandian/kernel';
import type { NoticeKind } from '../notices';
import { tellInfluencer, tellMerchant, toInfluencer, type Told, toMerchant } from './told';

interface OfOrder {
  readonly merchantId: AccountId;
  readonly campaignId?: string;
}
type Ending = OfOrder & { cause: string };

/** Each order of a campaign brings the same news, and one notice stands for all of them. */
const onceForCampaign = (it: OfOrder, kind: NoticeKind, occasion: string): Told[] =>
  tellMerchant(it.merchantId, kind, {
    subjectId: it.campaignId,
    onceKey: `${kind} ${it.campaignId} ${occasion}`,
  });

/** The other causes concern one store, whose order is then named. */
const endsWholeCampaign = ({ campaignId, cause }: Ending): boolean =>
  campaignId !== undefined && ['claim_by_passed', 'merchant_suspended', 'staff'].includes(cause);

/** A merchant is not told of what they did themselves. */
function ended(it: Ending, ofOrder: NoticeKind, ofCampaign: NoticeKind): Told[] {
  if (it.cause === 'merchant' || it.cause === 'all_settled') return [];
  return endsWholeCampaign(it)
    ? onceForCampaign(it, ofCampaign, it.cause)
    : tellMerchant(it.merchantId, ofOrder);
}

export const ofOrders = {
  opened: (it: OfOrder): Told[] => (it.campaignId ? [] : toMerchant('order_opened')(it)),
  rejected: (it: OfOrder): Told[] => (it.campaignId ? [] : toMerchant('order_rejected')(it)),
  deadlineNear: (it: OfOrder & { dueAt: Date }): Told[] =>
    it.campaignId
      ? onceForCampaign(it, 'campaign_due', it.dueAt.toISOString())
      : tellMerchant(it.merchantId, 'order_due'),
  cancelled: (it: Ending): Told[] => ended(it, 'order_cancelled', 'campaign_cancelled'),
  closed: (it: Ending): Told[] => ended(it, 'order_closed', 'campaign_closed'),
  completed: (it: OfOrder & { settledSlots: number }): Told[] =>
    it.campaignId ? [] : tellMerchant(it.merchantId, 'order_completed', { count: it.settledSlots }),
};

export const ofCampaigns = {
  opened: (it: OfOrder & { stores: number }): Told[] =>
    tellMerchant(it.merchantId, 'campaign_opened', { count: it.stores }),
  rejected: toMerchant('campaign_rejected'),
};

export const ofOffers = {
  matched: ({
    influencerId,
    campaignId,
  }: {
    influencerId: AccountId;
    campaignId?: string;
  }): Told[] =>
    tellInfluencer(
      influencerId,
      'offer_matched',
      campaignId ? { onceKey: `matched ${campaignId}` } : {},
    ),
  invited: toInfluencer('offer_invited'),
};
