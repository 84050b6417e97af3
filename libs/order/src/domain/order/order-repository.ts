import type { AccountId, Id, OrderId, Repository, StoreId } from '@tandian/kernel';
import type { Order } from './order';

export interface OrderRepository extends Repository<Order, OrderId> {
  /** The merchant's orders that are in review or open: for one store, or for all. */
  findLiveIds(merchantId: AccountId, storeId?: StoreId): Promise<OrderId[]>;
  findIdsAwaiting(merchantId: AccountId, topUpId: Id<'top-up'>): Promise<OrderId[]>;
}
