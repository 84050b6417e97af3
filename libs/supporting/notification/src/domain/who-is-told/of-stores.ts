import type { AccountId } from '@tandian/kernel';
import type { NoticeKind } from '../notices';
import { type Policy, tellMerchant, type Told, toMerchant } from './told';

const toOwner =
  (kind: NoticeKind): Policy<{ ownerId: AccountId | null }> =>
  (it) =>
    tellMerchant(it.ownerId, kind);

type ClerkNews = { clerkId: AccountId; storeCount?: number; position?: number };

export const ofStores = {
  approved: toOwner('store_approved'),
  rejected: toOwner('store_rejected'),
  changeApproved: toOwner('store_change_approved'),
  changeRejected: toOwner('store_change_rejected'),
  suspended: toOwner('store_suspended'),
  reinstated: toOwner('store_reinstated'),
  bound: toOwner('binding_approved'),
  clerkAdded({ clerkId, storeCount: count = 1, position = 1 }: ClerkNews): Told[] {
    if (count === 1) return tellMerchant(clerkId, 'clerk_added');
    return position === 1 ? tellMerchant(clerkId, 'clerk_added_to_stores', { count }) : [];
  },
};

export const ofBindings = {
  rejected: toMerchant('binding_rejected'),
  lost: toMerchant('binding_lost'),
};

type Side = 'fromId' | 'toId';

const toSides =
  (kind: NoticeKind, ...sides: Side[]): Policy<Record<Side, AccountId>> =>
  (it) =>
    sides.flatMap((side) => tellMerchant(it[side], kind));

export const ofTransfers = {
  offered: toSides('transfer_offered', 'toId'),
  deadlineNear: toSides('transfer_due', 'toId'),
  accepted: toSides('transfer_accepted', 'fromId'),
  approved: toSides('transfer_approved', 'fromId', 'toId'),
  rejected: toSides('transfer_ended', 'fromId', 'toId'),
  cancelled: toSides('transfer_ended', 'fromId', 'toId'),
  expired: toSides('transfer_ended', 'fromId', 'toId'),
};
