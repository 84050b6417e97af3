import { LifeCycle, refusal, type Rejection } from '@tandian/kernel';

export const storeStatuses = ['in_review', 'approved', 'rejected', 'suspended', 'closed'] as const;
export type StoreStatus = (typeof storeStatuses)[number];

export const storeRejectionReasons = [
  'licence_invalid',
  'details_mismatch',
  'location_wrong',
  'duplicate',
  'prohibited_business',
  'other',
] as const;
export type StoreRejection = Rejection<(typeof storeRejectionReasons)[number]>;

export const storeLifeCycle = new LifeCycle({ en: 'store', zh: '门店' }, storeStatuses, {
  approve: { from: ['in_review'], to: 'approved', by: ['staff'] },
  reject: { from: ['in_review'], to: 'rejected', by: ['staff'] },
  correct: { from: ['in_review'], by: ['merchant'] },
  move_pin: { from: ['in_review'], by: ['staff'] },
  edit: { from: ['approved', 'rejected', 'suspended'], by: ['merchant'] },
  resubmit: { from: ['rejected'], to: 'in_review', by: ['merchant'] },
  suspend: { from: ['approved'], to: 'suspended', by: ['staff'] },
  reinstate: { from: ['suspended'], to: 'approved', by: ['staff'] },
  close: {
    from: ['in_review', 'approved', 'rejected', 'suspended'],
    to: 'closed',
    by: ['merchant'],
  },
  manage_clerks: { from: ['approved', 'suspended'], by: ['merchant'] },
  transfer: { from: ['approved'], by: ['merchant'] },
});

export const DuplicateStore = refusal('duplicate_store', 'conflict', () => ({
  en: 'A store with this licence, name and address already exists. If it is listed without an owner, ask to bind it.',
  zh: '已存在执照、名称和地址都相同的门店。如该门店尚无店主，可申请认领。',
}));

export const ChangeInReview = refusal('change_in_review', 'conflict', () => ({
  en: 'An earlier change of name, address, location or licence is still in review.',
  zh: '上一次名称、地址、位置或执照的变更仍在审核中。',
}));

export const StoreChanged = refusal('store_changed', 'conflict', () => ({
  en: 'The store has been changed since you read it. Please look at it again.',
  zh: '门店资料在你查看之后有改动，请重新查看。',
}));

export const TooManyClerks = refusal('too_many_clerks', 'conflict', (most: number) => ({
  en: `A store can have at most ${most} clerks.`,
  zh: `每家门店最多可添加 ${most} 名店员。`,
}));

export const StoreHasOwner = refusal('store_has_owner', 'conflict', () => ({
  en: 'This store already has an owner.',
  zh: '该门店已有店主。',
}));

/** Guests who have claimed a visit can be checked in at a suspended store too. */
export const statusesWithGuests: readonly StoreStatus[] = ['approved', 'suspended'];
