import {
  type AccountId,
  type ActionOf,
  Aggregate,
  assertHasPhone,
  type Evidence,
  type Id,
  isStaffOr,
  LifeCycle,
  newId,
  type Person,
  refusal,
  type Rejection,
  type Repository,
  type StoreId,
  type Viewer,
} from '@tandian/kernel';
import type { Store } from '../store/store';

export type BindingId = Id<'binding'>;

export const bindingStatuses = ['in_review', 'approved', 'rejected', 'lost', 'cancelled'] as const;
export type BindingStatus = (typeof bindingStatuses)[number];

export const bindingRejectionReasons = ['evidence_insufficient', 'not_the_owner', 'other'] as const;
export type BindingRejection = Rejection<(typeof bindingRejectionReasons)[number]>;

export const bindingLifeCycle = new LifeCycle(
  { en: 'binding request', zh: '认领申请' },
  bindingStatuses,
  {
    approve: { from: ['in_review'], to: 'approved', by: ['staff'] },
    reject: { from: ['in_review'], to: 'rejected', by: ['staff'] },
    lose: { from: ['in_review'], to: 'lost', by: [] },
    cancel: { from: ['in_review'], to: 'cancelled', by: ['merchant'] },
  },
);

export const BindingAlreadyRequested = refusal('binding_already_requested', 'conflict', () => ({
  en: 'Your earlier request for this store is still in review.',
  zh: '你对该门店的认领申请仍在审核中。',
}));

export interface BindingState {
  readonly id: BindingId;
  readonly storeId: StoreId;
  readonly storeName: string;
  readonly merchantId: AccountId;
  readonly status: BindingStatus;
  readonly evidence: Evidence;
  readonly rejection: BindingRejection | null;
  readonly createdAt: Date;
}

export type BindingEvent =
  | { type: 'Requested' | 'Lost' | 'Cancelled' }
  | { type: 'Approved'; waitingSince: Date }
  | ({ type: 'Rejected'; waitingSince: Date } & BindingRejection);

/** A merchant's request to become the owner of a store that has none. */
export class Binding extends Aggregate<BindingState, BindingEvent> {
  static request(store: Store, merchant: Person, evidence: Evidence, now: Date): Binding {
    assertHasPhone(merchant);
    store.assertBindable();
    const binding = new Binding({
      id: newId(),
      storeId: store.state.id,
      storeName: store.state.premises.name,
      merchantId: merchant.id,
      status: 'in_review',
      evidence,
      rejection: null,
      createdAt: now,
    });
    binding.record({ type: 'Requested' });
    return binding;
  }

  static restore(state: BindingState): Binding {
    return new Binding(state);
  }

  approve(by: Viewer): void {
    this.assertMay('approve', by);
    this.change({ status: 'approved' });
    this.record({ type: 'Approved', waitingSince: this.state.createdAt });
  }

  reject(by: Viewer, rejection: BindingRejection): void {
    this.assertMay('reject', by);
    this.change({ status: 'rejected', rejection });
    this.record({ type: 'Rejected', waitingSince: this.state.createdAt, ...rejection });
  }

  cancel(by: Viewer): void {
    this.assertMay('cancel', by);
    this.callOff();
  }

  loseToAnother(): void {
    if (!bindingLifeCycle.allows(this.state.status, 'lose')) return;
    this.change({ status: 'lost' });
    this.record({ type: 'Lost' });
  }

  forgetMerchant(): void {
    if (bindingLifeCycle.allows(this.state.status, 'cancel')) this.callOff();
    this.change({ evidence: { text: '', imageIds: [] }, rejection: null });
  }

  private callOff(): void {
    this.change({ status: 'cancelled' });
    this.record({ type: 'Cancelled' });
  }

  private assertMay(action: ActionOf<typeof bindingLifeCycle>, by: Viewer): void {
    const { status, merchantId } = this.state;
    bindingLifeCycle.assertMay(action, status, by.party, isStaffOr(by, merchantId));
  }
}

/** Lets one request win a store: approving a second is refused with `store_has_owner`. */
export interface BindingRepository extends Repository<Binding, BindingId> {
  findIds(filter: { storeId: StoreId } | { merchantId: AccountId }): Promise<BindingId[]>;
}
