import type { AccountId, StoreId, Viewer } from '@tandian/kernel';
import { z } from 'zod';
import { publishedEvent } from './event-contract';
import { reviewed } from './review';
import { accountId, category, coordinates, idOf, imageId, instant, storeId } from './values';

const store = { storeId, ownerId: accountId.nullable() };
const binding = { bindingId: idOf('binding'), storeId, merchantId: accountId };
const transfer = { transferId: idOf('transfer'), storeId, fromId: accountId, toId: accountId };
const refused = { ...reviewed, reason: z.string() };

export const storeEvents = {
  submitted: publishedEvent('store.submitted', store),
  listed: publishedEvent('store.listed', store),
  approved: publishedEvent('store.approved', { ...store, ...reviewed }),
  rejected: publishedEvent('store.rejected', { ...store, ...refused }),
  updated: publishedEvent('store.updated', store),
  changeSubmitted: publishedEvent('store.change_submitted', store),
  changeApproved: publishedEvent('store.change_approved', { ...store, ...reviewed }),
  changeRejected: publishedEvent('store.change_rejected', { ...store, ...refused }),
  pinMoved: publishedEvent('store.pin_moved', store),
  suspended: publishedEvent('store.suspended', store),
  reinstated: publishedEvent('store.reinstated', store),
  closed: publishedEvent('store.closed', store),
  bound: publishedEvent('store.bound', store),
  transferred: publishedEvent('store.transferred', { ...store, formerOwnerId: accountId }),
  /** For a clerk who is given `storeCount` stores at once, `position` counts these events from 1. */
  clerkAdded: publishedEvent('store.clerk_added', {
    ...store,
    clerkId: accountId,
    storeCount: z.int().optional(),
    position: z.int().optional(),
  }),
  clerkRemoved: publishedEvent('store.clerk_removed', { ...store, clerkId: accountId }),
};

export const bindingEvents = {
  requested: publishedEvent('binding.requested', binding),
  approved: publishedEvent('binding.approved', { ...binding, ...reviewed }),
  rejected: publishedEvent('binding.rejected', { ...binding, ...refused }),
  lost: publishedEvent('binding.lost', binding),
  cancelled: publishedEvent('binding.cancelled', binding),
};

export const transferEvents = {
  offered: publishedEvent('transfer.offered', { ...transfer, dueAt: instant }),
  deadlineNear: publishedEvent('transfer.deadline_near', { ...transfer, dueAt: instant }),
  accepted: publishedEvent('transfer.accepted', transfer),
  approved: publishedEvent('transfer.approved', { ...transfer, ...reviewed }),
  rejected: publishedEvent('transfer.rejected', { ...transfer, ...refused }),
  cancelled: publishedEvent('transfer.cancelled', transfer),
  expired: publishedEvent('transfer.expired', transfer),
};

export const storeSummary = z.object({
  id: storeId,
  ownerId: accountId.nullable(),
  status: z.string(),
  name: z.string(),
  category,
  address: z.string(),
  city: z.string(),
  clerkIds: z.array(accountId).readonly(),
  location: coordinates,
  photoIds: z.array(imageId).readonly(),
  phone: z.string().nullable(),
  phoneExtension: z.string().nullable(),
  openingHours: z.string().nullable(),
});
export type StoreSummary = z.output<typeof storeSummary>;

export interface StoreFacade {
  /** Refuses with `not_found`. */
  getStore(id: StoreId): Promise<StoreSummary>;
  findStores(ids: readonly StoreId[]): Promise<StoreSummary[]>;
  /** The stores that this person owns or is a clerk of. */
  findWorkplaces(id: AccountId): Promise<StoreId[]>;
  /** Where this caller may serve guests. A member has the business's stores, and not those at which its owner is a clerk. */
  findStoresServedBy(by: Viewer): Promise<StoreId[]>;
}
