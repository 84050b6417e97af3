import {
  type AccountId,
  type ActionOf,
  addDays,
  addMinutes,
  Aggregate,
  assertHasPhone,
  type Id,
  LifeCycle,
  type Money,
  newId,
  NotFound,
  type Party,
  type Person,
  refusal,
  type Repository,
} from '@tandian/kernel';
import { type Holder, holdOf, platformAccounts, walletOf } from '../ledger/ledger-account';
import { Posting, type PostingKind } from '../ledger/posting';
import { assertAtLeast, type WalletRules } from '../wallet-rules';
import { Payee } from './payee';

export type WithdrawalId = Id<'withdrawal'>;
export type BatchId = Id<'payout batch'>;

export const withdrawalStatuses = [
  'requested',
  'approved',
  'sent',
  'paid',
  'rejected',
  'cancelled',
  'failed',
] as const;
export type WithdrawalStatus = (typeof withdrawalStatuses)[number];

export const withdrawalLifeCycle = new LifeCycle(
  { en: 'withdrawal', zh: '提现' },
  withdrawalStatuses,
  {
    cancel: { from: ['requested'], to: 'cancelled', by: ['merchant', 'influencer'] },
    approve: { from: ['requested'], to: 'approved', by: ['staff'] },
    reject: { from: ['requested', 'approved'], to: 'rejected', by: ['staff'] },
    send: { from: ['approved'], to: 'sent', by: [] },
    mark_paid: { from: ['sent'], to: 'paid', by: ['staff'] },
    // Also from paid: a bank can send money back days later.
    mark_failed: { from: ['sent', 'paid'], to: 'failed', by: ['staff'] },
  },
);

export const ProviderDecides = refusal('provider_decides', 'conflict', () => ({
  en: "Only the provider's answer can settle a transfer that it is making.",
  zh: '该笔转账的结果以支付渠道的答复为准，不能手工标记。',
}));

/** What a payout provider says of a transfer. `unknown` is any answer that proves nothing. */
export type PayoutReport =
  | { readonly status: 'paid' | 'unknown' | 'not_found' }
  | { readonly status: 'failed'; readonly reason: string };

export interface WithdrawalState extends Holder {
  readonly id: WithdrawalId;
  readonly status: WithdrawalStatus;
  readonly amount: Money;
  readonly payee: Payee;
  readonly batchId: BatchId | null;
  readonly note: string | null;
  /** When the provider is next to be asked to send, or about what it sent. */
  readonly checkAt: Date | null;
  readonly createdAt: Date;
  readonly paidAt: Date | null;
}

export type WithdrawalEvent =
  | { type: 'Approved' | 'Sent' }
  | { type: 'Requested' | 'Paid'; posting: Posting }
  | { type: 'Rejected' | 'Cancelled'; note: string | null; posting: Posting }
  | { type: 'Failed'; note: string; bounced: boolean; posting: Posting };

const CHECK_AFTER_MINUTES = 2;
const WATCH_FOR_BOUNCE_DAYS = 14;

export const withdrawalActions = ({ status, payee }: WithdrawalState, party: Party): string[] =>
  withdrawalLifeCycle
    .actionsFor(party, status)
    .filter((action) => payee.method === 'bank' || !action.startsWith('mark_'));

/** Money on its way out. It is held from the request until it is known to have arrived or failed. */
export class Withdrawal extends Aggregate<WithdrawalState, WithdrawalEvent> {
  static request(
    person: Person,
    role: Holder['role'],
    amount: Money,
    payee: Payee,
    rules: WalletRules,
    now: Date,
  ): Withdrawal {
    assertHasPhone(person);
    assertAtLeast(rules.minimumWithdrawal, amount);
    const withdrawal = new Withdrawal({
      id: newId(),
      accountId: person.id,
      role,
      status: 'requested',
      amount,
      payee,
      batchId: null,
      note: null,
      checkAt: null,
      createdAt: now,
      paidAt: null,
    });
    withdrawal.record({
      type: 'Requested',
      posting: withdrawal.move('withdrawal_hold', 'wallet', 'hold'),
    });
    return withdrawal;
  }

  static restore(state: WithdrawalState): Withdrawal {
    return new Withdrawal(state);
  }

  cancel({ accountId, role }: Holder): void {
    if (accountId !== this.state.accountId || role !== this.state.role)
      throw NotFound(withdrawalLifeCycle.subject);
    this.take('cancel');
    this.record({
      type: 'Cancelled',
      note: null,
      posting: this.move('withdrawal_return', 'hold', 'wallet'),
    });
  }

  approve(now: Date): void {
    this.take('approve', { checkAt: this.state.payee.method === 'bank' ? null : now });
    this.record({ type: 'Approved' });
  }

  reject(note: string): void {
    this.take('reject', { note, checkAt: null });
    this.record({
      type: 'Rejected',
      note,
      posting: this.move('withdrawal_return', 'hold', 'wallet'),
    });
  }

  /** One that another batch has just taken, or that was just rejected, stays out. */
  joinBatch(batchId: BatchId): void {
    if (this.state.status !== 'approved') return;
    this.take('send', { batchId });
    this.record({ type: 'Sent' });
  }

  markPaid(now: Date): void {
    this.assertSettledByHand();
    this.pay(now);
  }

  markFailed(note: string): void {
    this.assertSettledByHand();
    this.fail(note);
  }

  /** Committed before the provider is called, so that nobody can give back money that may be gone. */
  beginCheck(now: Date): void {
    if (this.state.status === 'approved') {
      this.take('send');
      this.record({ type: 'Sent' });
    }
    const { status, paidAt } = this.state;
    const watching = status === 'paid' && paidAt && now < addDays(paidAt, WATCH_FOR_BOUNCE_DAYS);
    this.change({
      checkAt:
        status === 'sent'
          ? addMinutes(now, CHECK_AFTER_MINUTES)
          : watching
            ? addDays(now, 1)
            : null,
    });
  }

  follow(report: PayoutReport, now: Date): void {
    if (report.status === 'paid' && this.state.status === 'sent') {
      this.pay(now);
      this.change({ checkAt: addDays(now, 1) });
    }
    if (report.status === 'failed' && withdrawalLifeCycle.allows(this.state.status, 'mark_failed'))
      this.fail(report.reason);
  }

  /** The masked details stay, so that the books can still be matched to the bank's. */
  forgetPayee(): void {
    this.change({ payee: Payee.restore(this.state.payee.masked()), note: null });
  }

  private pay(now: Date): void {
    this.take('mark_paid', { paidAt: now });
    this.record({ type: 'Paid', posting: this.move('withdrawal_payout', 'hold', 'outside') });
  }

  private fail(note: string): void {
    const bounced = this.state.status === 'paid';
    const posting = bounced
      ? this.move('withdrawal_bounce', 'outside', 'wallet')
      : this.move('withdrawal_return', 'hold', 'wallet');
    this.take('mark_failed', { note, checkAt: null });
    this.record({ type: 'Failed', note, bounced, posting });
  }

  private assertSettledByHand(): void {
    if (this.state.payee.method !== 'bank') throw ProviderDecides();
  }

  private move(kind: PostingKind, from: Place, to: Place): Posting {
    const { id, amount, payee, accountId, role } = this.state;
    const places = {
      wallet: walletOf({ accountId, role }),
      hold: holdOf(id, { accountId, role }),
      outside: platformAccounts.payouts(payee.method),
    };
    return new Posting(kind, id, [{ from: places[from], to: places[to], amount }], {
      sourceId: id,
    });
  }

  private take(
    action: ActionOf<typeof withdrawalLifeCycle>,
    changes: Partial<WithdrawalState> = {},
  ): void {
    this.change({ status: withdrawalLifeCycle.next(this.state.status, action), ...changes });
  }
}

type Place = 'wallet' | 'hold' | 'outside';

/** Posts what a withdrawal records, in the same transaction. */
export interface WithdrawalRepository extends Repository<Withdrawal, WithdrawalId> {
  /** The approved ones that go by bank, oldest first. */
  findIdsForBank(limit: number): Promise<WithdrawalId[]>;
  findIdsOf(accountId: AccountId): Promise<WithdrawalId[]>;
}
