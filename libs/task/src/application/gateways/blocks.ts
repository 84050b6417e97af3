import type { AccountId } from '@tandian/kernel';

/** Which merchant keeps which influencer away. A plain list: no rule guards it. */
export interface Blocks {
  set(merchantId: AccountId, influencerId: AccountId, blocked: boolean): Promise<void>;
  findBlockersOf(influencerId: AccountId): Promise<AccountId[]>;
  findBlockedAmong(
    merchantId: AccountId,
    influencerIds: readonly AccountId[],
  ): Promise<AccountId[]>;
  /** Removes the person's own blocks. Those against them leave the lists, and are kept in case they return. */
  forget(accountId: AccountId, keepUntil: Date): Promise<void>;
}
