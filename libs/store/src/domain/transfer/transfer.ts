import {
  type AccountId,
  type ActionOf,
  addDays,
  Aggregate,
  Deadline,
  type Id,
  isStaffOr,
  LifeCycle,
  newId,
  refusal,
  type Rejection,
  type Repository,
  type StoreId,
  type Viewer,
} from '@tandian/kernel';
import type { StoreRules } from '../store-rules';
import type { Store } from '../store/store';

export type TransferId = Id<'transfer'>;

export const transferStatuses = [
  'offered',
  'in_review',
  'approved',
  'rejected',
  'cancelled',
  'expired',
] as const;
export type TransferStatus = (typeof transferStatuses)[number];

export const transferRejectionReasons = ['licence_mismatch', 'suspected_fraud', 'other'] as const;
export type TransferRejection = Rejection<(typeof transferRejectionReasons)[number]>;

export const transferLifeCycle = new LifeCycle(
  { en: 'transfer', zh: '门店转让' },
  transferStatuses,
  {
    accept: { from: ['offered'], to: 'in_review', by: ['merchant'] },
    approve: { from: ['in_review'], to: 'approved', by: ['staff'] },
    reject: { from: ['in_review'], to: 'rejected', by: ['staff'] },
    cancel: { from: ['offered', 'in_review'], to: 'cancelled', by: ['merchant'] },
    expire: { from: ['offered'], to: 'expired', by: [] },
  },
);

export const NoSuchMerchant = refusal('no_such_merchant', 'invalid', () => ({
  en: 'No other merchant has this phone. They need to sign in to the merchant portal once first.',
  zh: '该手机号不属于其他商家。请对方先登录一次商家端。',
  field: 'phone',
}));

export const TransferUnderWay = refusal('transfer_under_way', 'conflict', () => ({
  en: 'A transfer of this store is already under way.',
  zh: '该门店已有进行中的转让。',
}));

export interface TransferState {
  readonly id: TransferId;
  readonly storeId: StoreId;
  readonly storeName: string;
  readonly fromId: AccountId;
  readonly toId: AccountId;
  readonly status: TransferStatus;
  readonly deadline: Deadline | null;
  readonly rejection: TransferRejection | null;
  readonly waitingSince: Date | null;
  readonly createdAt: Date;
}

export type TransferEvent =
  | { type: 'Offered' | 'DeadlineNear'; dueAt: Date }
  | { type: 'Accepted' | 'Cancelled' | 'Expired' }
  | { type: 'Approved'; waitingSince: Date }
  | ({ type: 'Rejected'; waitingSince: Date } & TransferRejection);

export const transferActions = (
  { status, toId, deadline }: TransferState,
  by: Viewer,
  now: Date,
): string[] =>
  transferLifeCycle
    .actionsFor(by.party, status)
    .filter(
      (action) => action !== 'accept' || (by.accountId === toId && !deadline?.hasPassed(now)),
    );

/** A store on its way from one owner to another. */
export class Transfer extends Aggregate<TransferState, TransferEvent> {
  static offer(
    store: Store,
    by: Viewer,
    toId: AccountId | null,
    now: Date,
    rules: StoreRules,
  ): Transfer {
    const fromId = by.accountId;
    store.assertTransferableBy(fromId);
    if (!toId || toId === fromId) throw NoSuchMerchant();
    const deadline = Deadline.withReminder(
      addDays(now, rules.daysToAcceptTransfer),
      rules.reminderHours,
    );
    const transfer = new Transfer({
      id: newId(),
      storeId: store.state.id,
      storeName: store.state.premises.name,
      fromId,
      toId,
      status: 'offered',
      deadline,
      rejection: null,
      waitingSince: null,
      createdAt: now,
    });
    transfer.record({ type: 'Offered', dueAt: deadline.at });
    return transfer;
  }

  static restore(state: TransferState): Transfer {
    return new Transfer(state);
  }

  accept(by: Viewer, now: Date): void {
    const { status, toId, deadline } = this.state;
    transferLifeCycle.assertMay('accept', status, by.party, by.accountId === toId);
    deadline?.assertNotPassed(now);
    this.change({ status: 'in_review', deadline: null, waitingSince: now });
    this.record({ type: 'Accepted' });
  }

  approve(by: Viewer, store: Store, now: Date): void {
    const waitingSince = this.state.waitingSince ?? now;
    this.assertMay('approve', by);
    store.assertTransferableBy(this.state.fromId);
    this.change({ status: 'approved', waitingSince: null });
    this.record({ type: 'Approved', waitingSince });
  }

  reject(by: Viewer, rejection: TransferRejection, now: Date): void {
    const waitingSince = this.state.waitingSince ?? now;
    this.assertMay('reject', by);
    this.change({ status: 'rejected', rejection, waitingSince: null });
    this.record({ type: 'Rejected', waitingSince, ...rejection });
  }

  cancel(by: Viewer): void {
    this.assertMay('cancel', by);
    this.callOff();
  }

  /** The store has closed, or one of the two has left. */
  callOff(): void {
    if (!transferLifeCycle.allows(this.state.status, 'cancel')) return;
    this.change({ status: 'cancelled', deadline: null, waitingSince: null });
    this.record({ type: 'Cancelled' });
  }

  /** Late news of a suspension must not end a transfer that was offered after the reinstatement. */
  callOffIfOfferedBy(suspendedAt: Date): void {
    if (this.state.createdAt <= suspendedAt) this.callOff();
  }

  passTime(now: Date): void {
    const { deadline } = this.state;
    if (deadline?.hasPassed(now)) {
      this.change({ status: 'expired', deadline: null });
      this.record({ type: 'Expired' });
    } else if (deadline?.needsReminder(now)) {
      this.change({ deadline: deadline.reminded() });
      this.record({ type: 'DeadlineNear', dueAt: deadline.at });
    }
  }

  private assertMay(action: ActionOf<typeof transferLifeCycle>, by: Viewer): void {
    const { status, fromId, toId } = this.state;
    transferLifeCycle.assertMay(action, status, by.party, isStaffOr(by, fromId, toId));
  }
}

/** Lets a store have one transfer under way: adding a second is refused. */
export interface TransferRepository extends Repository<Transfer, TransferId> {
  findIds(filter: { storeId: StoreId } | { accountId: AccountId }): Promise<TransferId[]>;
}
