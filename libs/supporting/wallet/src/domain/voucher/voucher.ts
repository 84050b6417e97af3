import {
  type AccountId,
  Aggregate,
  type Id,
  LifeCycle,
  type Money,
  newId,
  plainText,
  refusal,
  type Viewer,
} from '@tandian/kernel';
import type { Debt } from '../debt/debt';
import { type AccountHolder, assertNotDeleted } from '../holder/account-holder';
import { type Holder, platformAccounts, walletOf } from '../ledger/ledger-account';
import { Posting } from '../ledger/posting';
import {
  areIndependent,
  isLarge,
  NotIndependent,
  type Officer,
  SecondPersonRequired,
} from '../second-person';
import { assertAboveZero, type WalletRules } from '../wallet-rules';

export type VoucherId = Id<'voucher'>;

export const voucherKinds = ['bank_transfer', 'adjustment', 'write_off'] as const;
export const voucherStatuses = ['requested', 'approved', 'rejected'] as const;
export type VoucherStatus = (typeof voucherStatuses)[number];

export const voucherLifeCycle = new LifeCycle({ en: 'voucher', zh: '记账凭证' }, voucherStatuses, {
  approve: { from: ['requested'], to: 'approved', by: ['staff'] },
  reject: { from: ['requested'], to: 'rejected', by: ['staff'] },
});

export const ReferenceAlreadyBooked = refusal('reference_already_booked', 'conflict', () => ({
  en: 'A bank transfer with this reference has been entered already.',
  zh: '该银行流水号已录入。',
  field: 'reference',
}));

interface VoucherDetails extends Holder {
  readonly kind: (typeof voucherKinds)[number];
  readonly direction: 'credit' | 'debit';
  readonly amount: Money;
  /** The bank's own, for a transfer. No two vouchers that count have the same. */
  readonly reference: string | null;
  readonly memo: string;
}

export interface VoucherState extends VoucherDetails {
  readonly id: VoucherId;
  readonly status: VoucherStatus;
  readonly requesterId: AccountId;
  readonly deciderId: AccountId | null;
  readonly note: string | null;
  readonly createdAt: Date;
}

export type VoucherEvent =
  | { type: 'Requested' | 'Rejected'; note: string }
  | { type: 'Approved' | 'LargeApproved'; posting?: Posting };

export const voucherActions = ({ status, requesterId }: VoucherState, by: Viewer): string[] =>
  voucherLifeCycle
    .actionsFor('staff', status)
    .filter((action) => action !== 'approve' || by.accountId !== requesterId);

/** A posting that one member of staff enters by hand, and that moves nothing until another approves. */
export class Voucher extends Aggregate<VoucherState, VoucherEvent> {
  static forBankTransfer(
    merchant: AccountHolder,
    amount: Money,
    typedReference: string,
    memo: string,
    by: Viewer,
    now: Date,
  ): Voucher {
    assertNotDeleted(merchant);
    const reference = plainText(typedReference).replace(/[\s-]/g, '').toUpperCase();
    return Voucher.request(
      {
        kind: 'bank_transfer',
        accountId: merchant.id,
        role: 'merchant',
        direction: 'credit',
        amount,
        reference,
        memo,
      },
      by,
      now,
    );
  }

  /** Money can be taken out of a deleted account's wallet, and none put in. */
  static forAdjustment(
    holder: AccountHolder,
    details: Omit<VoucherDetails, 'kind' | 'reference'>,
    by: Viewer,
    now: Date,
  ): Voucher {
    if (details.direction === 'credit') assertNotDeleted(holder);
    return Voucher.request({ ...details, kind: 'adjustment', reference: null }, by, now);
  }

  static forWriteOff(debt: Debt, amount: Money, memo: string, by: Viewer, now: Date): Voucher {
    debt.assertOwes(amount);
    const debtor = { accountId: debt.state.id, role: 'merchant' } as const;
    return Voucher.request(
      { ...debtor, kind: 'write_off', direction: 'credit', amount, reference: null, memo },
      by,
      now,
    );
  }

  static restore(state: VoucherState): Voucher {
    return new Voucher(state);
  }

  private static request(details: VoucherDetails, by: Viewer, now: Date): Voucher {
    assertAboveZero(details.amount);
    const voucher = new Voucher({
      ...details,
      id: newId(),
      status: 'requested',
      requesterId: by.accountId,
      deciderId: null,
      note: null,
      createdAt: now,
    });
    voucher.record({ type: 'Requested', note: details.memo });
    return voucher;
  }

  approve(
    by: Viewer,
    [requester, approver]: readonly [Officer, Officer],
    rules: WalletRules,
    now: Date,
  ): void {
    const large = isLarge(this.state.amount, rules);
    voucherLifeCycle.assertMay('approve', this.state.status, by.party);
    if (by.accountId === this.state.requesterId) throw SecondPersonRequired();
    if (large && rules.secondPersonRequired && !areIndependent(requester, approver, rules, now))
      throw NotIndependent(rules.daysUntilIndependent);
    this.change({ status: 'approved', deciderId: by.accountId });
    this.record({ type: 'Approved', posting: this.posting() });
    if (large) this.record({ type: 'LargeApproved' });
  }

  reject(by: Viewer, note: string): void {
    voucherLifeCycle.assertMay('reject', this.state.status, by.party);
    this.change({ status: 'rejected', deciderId: by.accountId, note });
    this.record({ type: 'Rejected', note });
  }

  /** A write-off moves nothing in a wallet. The debt posts it. */
  private posting(): Posting | undefined {
    const { id, kind, direction, amount } = this.state;
    if (kind === 'write_off') return undefined;
    const wallet = walletOf(this.state);
    const other =
      kind === 'adjustment' ? platformAccounts.adjustments : platformAccounts.receipts('bank');
    const [from, to] = direction === 'credit' ? [other, wallet] : [wallet, other];
    return new Posting(kind, id, [{ from, to, amount }], { sourceId: id });
  }
}

export const willCreditWallet = ({ status, kind, direction }: VoucherState): boolean =>
  status === 'requested' && direction === 'credit' && kind !== 'write_off';
