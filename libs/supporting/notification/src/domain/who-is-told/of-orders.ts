import type { AccountId } from '@tandian/kernel';
import { tellMerchant, toInfluencer, type Told, toMerchant } from './told';

type Ending = { merchantId: AccountId; cause: string };

/** A merchant is not told of what they did themselves. */
export const ofOrders = {
  opened: toMerchant('order_opened'),
  rejected: toMerchant('order_rejected'),
  deadlineNear: toMerchant('order_due'),
  cancelled: ({ merchantId, cause }: Ending): Told[] =>
    cause === 'merchant' ? [] : tellMerchant(merchantId, 'order_cancelled'),
  closed: ({ merchantId, cause }: Ending): Told[] =>
    cause === 'merchant' || cause === 'all_settled' ? [] : tellMerchant(merchantId, 'order_closed'),
  completed: (it: { merchantId: AccountId; settledSlots: number }): Told[] =>
    tellMerchant(it.merchantId, 'order_completed', { count: it.settledSlots }),
};

export const ofOffers = {
  matched: toInfluencer('offer_matched'),
  invited: toInfluencer('offer_invited'),
};
