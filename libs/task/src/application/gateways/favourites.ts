import type { AccountId, OrderId } from '@tandian/kernel';

/** The offers that an influencer wants to find again. No rule goes by them. */
export interface Favourites {
  set(influencerId: AccountId, offerId: OrderId, favourite: boolean): Promise<void>;
  findOf(influencerId: AccountId): Promise<OrderId[]>;
  forget(influencerId: AccountId): Promise<void>;
}
