import { type AccountId, Aggregate, refusal } from '@tandian/kernel';
import type { Buyer } from './buyer';

export const BillingDetailsRequired = refusal('billing_details_required', 'conflict', () => ({
  en: 'Enter your billing details before you ask for an invoice.',
  zh: '请先填写发票抬头，再申请开票。',
}));

export interface BillingProfileState {
  /** The merchant's account. */
  readonly id: AccountId;
  readonly buyer: Buyer;
}

export type BillingProfileEvent = { type: 'DetailsChanged' };

/** The details that a merchant's next invoice will have. Those already asked for keep their own. */
export class BillingProfile extends Aggregate<BillingProfileState, BillingProfileEvent> {
  static of(state: BillingProfileState): BillingProfile {
    return new BillingProfile(state);
  }

  changeBuyer(buyer: Buyer): void {
    this.change({ buyer });
    this.record({ type: 'DetailsChanged' });
  }
}

export interface BillingProfileRepository {
  find(merchantId: AccountId): Promise<BillingProfile | undefined>;
  updateOrStart(
    blank: BillingProfile,
    decide: (profile: BillingProfile) => void,
  ): Promise<BillingProfile>;
  /** Runs `work` in one transaction, and for one merchant at a time. */
  whileLocked<Result>(
    merchantId: AccountId,
    work: (profile: BillingProfile | undefined) => Promise<Result>,
  ): Promise<Result>;
  erase(merchantId: AccountId): Promise<void>;
}
