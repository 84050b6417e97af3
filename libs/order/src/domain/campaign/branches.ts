import { type AccountId, assertWithin, refusal } from '@tandian/kernel';
import { MerchantSuspended, unknownStore, type Venue } from '../order/venue';

export const campaignLimits = {
  stores: { min: 1, max: 500 },
  maxPerInfluencer: { min: 1, max: 500 },
};

/** The stores of a campaign, and how many of them one influencer may take. */
export interface Branches {
  readonly stores: readonly Venue[];
  readonly maxPerInfluencer: number | null;
}

const NAMES_SHOWN = 5;

export const StoresUnavailable = refusal(
  'stores_unavailable',
  'conflict',
  (stores: readonly Venue[]) => {
    const names = stores.slice(0, NAMES_SHOWN).map(({ name }) => name);
    const more = stores.length > NAMES_SHOWN ? '…' : '';
    return {
      en: `These stores cannot take orders now: ${names.join(', ')}${more}. Take them out of the campaign.`,
      zh: `以下门店目前不能下单：${names.join('、')}${more}。请将其移出活动。`,
      field: 'storeIds',
    };
  },
);

/** Names all the stores that stand in the way, since one among hundreds is hard to find. */
export function assertAllOrderable(stores: readonly Venue[], merchantId: AccountId): void {
  const lost = stores.filter((it) => it.ownerId !== merchantId || it.status !== 'approved');
  if (lost.length > 0) throw StoresUnavailable(lost);
  if (stores.some(({ ownerSuspended }) => ownerSuspended)) throw MerchantSuspended();
}

/** A stranger's store is refused as unknown, so that no refusal gives its name away. */
export function assertValidBranches(
  { stores, maxPerInfluencer }: Branches,
  merchantId: AccountId,
): void {
  assertWithin(campaignLimits, { stores: stores.length, maxPerInfluencer });
  if (stores.some(({ ownerId }) => ownerId !== merchantId)) throw unknownStore();
  assertAllOrderable(stores, merchantId);
}
