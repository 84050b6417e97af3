import {
  type AccountId,
  NotFound,
  refusal,
  statusWording,
  type Refusal,
  type StoreId,
} from '@tandian/kernel';

/** A store, as far as ordering is concerned. */
export interface Venue {
  readonly id: StoreId;
  readonly ownerId: AccountId | null;
  readonly ownerSuspended: boolean;
  readonly name: string;
  readonly status: string;
}

export const unknownStore = (): Refusal => NotFound({ en: 'store', zh: '门店' });

export const StoreNotApproved = refusal('store_not_approved', 'conflict', (status: string) => ({
  en: `The store’s status is “${statusWording(status).en}”. Only an approved store can be ordered for.`,
  zh: `门店当前状态为“${statusWording(status).zh}”，只有审核通过的门店才能下单。`,
}));

export const StoreChangedHands = refusal('store_changed_hands', 'conflict', () => ({
  en: 'The store now belongs to another merchant.',
  zh: '该门店已转让给其他商家。',
}));

export const MerchantSuspended = refusal('merchant_suspended', 'conflict', () => ({
  en: "The merchant's account is suspended.",
  zh: '该商家的账号已被停用。',
}));

export function assertOrderable(
  { ownerId, ownerSuspended, status }: Venue,
  merchantId: AccountId,
  ifNotOwn: () => Refusal,
): void {
  if (ownerId !== merchantId) throw ifNotOwn();
  if (status !== 'approved') throw StoreNotApproved(status);
  if (ownerSuspended) throw MerchantSuspended();
}
