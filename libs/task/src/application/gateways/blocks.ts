import type { AccountId } from '@tandian/kernel';

/** Which merchant keeps which influencer away. A plain list: no rule guards it. */
export interface Blocks {
  set(merchantId: AccountId, influencerId: AccountId, blocked: boolean): Promise<void>;
  findBlockersOf(influencerId: AccountId): Promise<AccountId[]>;
  findBlockedAmong(
    merchantId: AccountId,
    influencerIds: readonly AccountId[],
  ): Promise<AccountId[]>;
  /** Removes the person from both sides of the list. */
  forget(accountId: AccountId): Promise<void>;
}
