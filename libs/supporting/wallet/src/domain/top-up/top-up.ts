import {
  type AccountId,
  addDays,
  addHours,
  addMinutes,
  Aggregate,
  assertHasPhone,
  Deadline,
  LifeCycle,
  type Money,
  newId,
  NotFound,
  type Repository,
  type TopUpId,
  type Viewer,
} from '@tandian/kernel';
import { type AccountHolder, assertNotDeleted } from '../holder/account-holder';
import { type LedgerAccount, platformAccounts, walletOf } from '../ledger/ledger-account';
import { Posting } from '../ledger/posting';
import { assertAtLeast, type WalletRules } from '../wallet-rules';
import { sumOf } from '../sum-of';
import {
  mismatchOf,
  type PaymentReport,
  type Reversal,
  type ReversalCause,
} from './payment-report';

export const topUpStatuses = ['pending', 'paid', 'expired'] as const;
export type TopUpStatus = (typeof topUpStatuses)[number];

export const topUpLifeCycle = new LifeCycle({ en: 'top-up', zh: '充值' }, topUpStatuses, {
  pay: { from: ['pending'], by: ['merchant'] },
  // Money that comes late is money all the same.
  receive: { from: ['pending', 'expired'], to: 'paid', by: [] },
  expire: { from: ['pending'], to: 'expired', by: [] },
});

export interface TopUpState {
  readonly id: TopUpId;
  readonly merchantId: AccountId;
  readonly status: TopUpStatus;
  readonly provider: string;
  readonly amount: Money;
  readonly refunded: Money;
  readonly chargedBack: Money;
  /** Those that are booked. The two totals above leave out the ones that are undone. */
  readonly reversals: readonly Reversal[];
  readonly checkoutReference: string | null;
  readonly reference: string | null;
  readonly createdAt: Date;
  readonly expiresAt: Date;
  /** When to ask the provider next, in case its notification never comes. */
  readonly pollAt: Date | null;
  readonly paidAt: Date | null;
}

export type TopUpEvent =
  | { type: 'Started' | 'Expired' }
  | { type: 'Paid'; posting: Posting }
  | {
      type: 'Reversed';
      cause: ReversalCause;
      amount: Money;
      shortfall: Money;
      posting: Posting;
    }
  | { type: 'Restored'; cause: ReversalCause; amount: Money; posting: Posting };

const totalOf = { refund: 'refunded', chargeback: 'chargedBack' } as const;

/** A checkout that was opened just before the top-up expired can be paid for a day after. */
const POLL_FOR_HOURS = 48;

export const merchantWalletOf = ({ merchantId }: TopUpState): LedgerAccount =>
  walletOf({ accountId: merchantId, role: 'merchant' });

/** A merchant's payment into their balance, through a provider. */
export class TopUp extends Aggregate<TopUpState, TopUpEvent> {
  static start(
    merchant: AccountHolder,
    amount: Money,
    provider: string,
    rules: WalletRules,
    now: Date,
  ): TopUp {
    assertNotDeleted(merchant);
    assertHasPhone(merchant);
    assertAtLeast(rules.minimumTopUp, amount);
    const nothing = amount.times(0);
    const topUp = new TopUp({
      id: newId(),
      merchantId: merchant.id,
      status: 'pending',
      provider,
      amount,
      refunded: nothing,
      chargedBack: nothing,
      reversals: [],
      checkoutReference: null,
      reference: null,
      createdAt: now,
      expiresAt: addHours(now, rules.topUpHours),
      pollAt: addMinutes(now, 1),
      paidAt: null,
    });
    topUp.record({ type: 'Started' });
    return topUp;
  }

  static restore(state: TopUpState): TopUp {
    return new TopUp(state);
  }

  assertMerchant({ accountId }: Viewer): void {
    if (accountId !== this.state.merchantId) throw NotFound(topUpLifeCycle.subject);
  }

  assertPayable(now: Date): void {
    topUpLifeCycle.assertAllows(this.state.status, 'pay');
    new Deadline(this.state.expiresAt).assertNotPassed(now);
  }

  noteCheckout(checkoutReference: string | null): void {
    this.change({ checkoutReference });
  }

  followPayment(report: PaymentReport, now: Date): void {
    if (mismatchOf(this.state, report)) return;
    if (report.status === 'expired') this.expire();
    if (report.status === 'paid') this.receive(report.reference, now);
  }

  /** Takes new refunds and chargebacks from the merchant's `balance`. Answers with what it did not cover. */
  followReversals(report: PaymentReport, balance: Money): Money {
    if (!this.isPaidAccordingTo(report)) return balance.times(0);
    const unheardOf = (report.reversals ?? []).filter((it) => !this.reversal(it.reference));
    this.change({
      reversals: [...this.state.reversals, ...unheardOf.map((it) => ({ ...it, undone: false }))],
    });
    const refund = this.reverse('refund', balance, report.refunded);
    const chargeback = this.reverse('chargeback', balance.lessUpTo(refund));
    return refund.plus(chargeback).lessUpTo(balance);
  }

  /** The refunds that the report says have failed, and that are still booked. */
  failedRefundsIn(report: PaymentReport): Reversal[] {
    if (!this.isPaidAccordingTo(report)) return [];
    return (report.reversals ?? []).filter(
      (it) => it.cause === 'refund' && it.undone && this.reversal(it.reference)?.undone === false,
    );
  }

  reversal(reference: string): Reversal | undefined {
    return this.state.reversals.find((it) => it.reference === reference);
  }

  /** Gives the merchant back what one refund or chargeback took, once. */
  undoReversal(reference: string): void {
    const reversal = this.reversal(reference);
    if (!reversal || reversal.undone) return;
    const { id, provider, reversals } = this.state;
    const { cause, amount } = reversal;
    this.change({
      [totalOf[cause]]: this.state[totalOf[cause]].lessUpTo(amount),
      reversals: reversals.map((it) => (it === reversal ? { ...it, undone: true } : it)),
    });
    const movement = {
      from: platformAccounts.receipts(provider),
      to: merchantWalletOf(this.state),
      amount,
    };
    const posting = new Posting('top_up_restored', `${id}:${reference}`, [movement], {
      sourceId: id,
    });
    this.record({ type: 'Restored', cause, amount, posting });
  }

  /** What `takenBack` would be if this report were booked. */
  takenBackAccordingTo(report: PaymentReport): Money {
    const trial = this.copy();
    trial.followReversals(report, this.state.amount);
    for (const { reference } of trial.failedRefundsIn(report)) trial.undoReversal(reference);
    return trial.takenBack;
  }

  get takenBack(): Money {
    return this.state.refunded.plus(this.state.chargedBack);
  }

  /** Asks ever less often, and at last no more. A paid one is asked about until an answer has come. */
  notePolled({ refundWatchDays }: WalletRules, now: Date): void {
    const { createdAt, expiresAt, paidAt } = this.state;
    if (now >= expiresAt) this.expire();
    const pause = Math.max(60_000, (now.getTime() - createdAt.getTime()) / 4);
    const [next, until] = paidAt
      ? [addHours(now, 1), addDays(paidAt, refundWatchDays)]
      : [new Date(now.getTime() + pause), addHours(createdAt, POLL_FOR_HOURS)];
    this.change({ pollAt: now < until ? next : null });
  }

  noteAnswered(): void {
    if (this.state.status === 'paid') this.change({ pollAt: null });
  }

  private isPaidAccordingTo(report: PaymentReport): boolean {
    return (
      this.state.status === 'paid' && report.status === 'paid' && !mismatchOf(this.state, report)
    );
  }

  private expire(): void {
    if (!topUpLifeCycle.allows(this.state.status, 'expire')) return;
    this.change({ status: 'expired' });
    this.record({ type: 'Expired' });
  }

  private receive(reference: string | null, now: Date): void {
    const { id, status, amount, provider } = this.state;
    if (!topUpLifeCycle.allows(status, 'receive')) return;
    this.change({
      status: 'paid',
      reference,
      paidAt: now,
      pollAt: null,
    });
    const movement = {
      from: platformAccounts.receipts(provider),
      to: merchantWalletOf(this.state),
      amount,
    };
    this.record({ type: 'Paid', posting: new Posting('top_up', id, [movement], { sourceId: id }) });
  }

  /** Books what has been taken for this cause beyond what is booked already, and answers with that. */
  private reverse(cause: ReversalCause, balance: Money, runningTotal?: Money): Money {
    const { id, provider, merchantId, [totalOf[cause]]: standing } = this.state;
    const known = this.state.reversals.filter((it) => it.cause === cause);
    const booked = standing.plus(
      sumOf(
        known.filter(({ undone }) => undone),
        balance.currency,
      ),
    );
    const inAll = sumOf(known, balance.currency).atLeast(runningTotal ?? booked);
    const amount = inAll.lessUpTo(booked);
    if (amount.isZero()) return amount;
    this.change({ [totalOf[cause]]: standing.plus(amount) });

    const shortfall = amount.lessUpTo(balance);
    const to = platformAccounts.receipts(provider);
    const movements = [
      { from: merchantWalletOf(this.state), to, amount: amount.lessUpTo(shortfall) },
      { from: platformAccounts.debtOf(merchantId), to, amount: shortfall },
    ] as const;
    const posting = new Posting('top_up_reversal', `${id}:${cause}:${inAll.amount}`, movements, {
      sourceId: id,
    });
    this.record({ type: 'Reversed', cause, amount, shortfall, posting });
    return amount;
  }
}

/** Posts what a top-up records, in the same transaction. */
export interface TopUpRepository extends Repository<TopUp, TopUpId> {
  find(id: TopUpId): Promise<TopUp | undefined>;
}
