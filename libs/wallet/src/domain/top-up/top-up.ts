import {
  type AccountId,
  addHours,
  addMinutes,
  Aggregate,
  assertHasPhone,
  Deadline,
  LifeCycle,
  type Money,
  newId,
  NotFound,
  type Person,
  type Repository,
  type TopUpId,
} from '@tandian/kernel';
import { type LedgerAccount, platformAccounts, walletOf } from '../ledger/ledger-account';
import { Posting } from '../ledger/posting';
import { assertAtLeast, type WalletRules } from '../wallet-rules';

export const topUpStatuses = ['pending', 'paid', 'expired'] as const;
export type TopUpStatus = (typeof topUpStatuses)[number];

export const topUpLifeCycle = new LifeCycle({ en: 'top-up', zh: '充值' }, topUpStatuses, {
  pay: { from: ['pending'], by: ['merchant'] },
  // Money that comes late is money all the same.
  receive: { from: ['pending', 'expired'], to: 'paid', by: [] },
  expire: { from: ['pending'], to: 'expired', by: [] },
});

/** What a provider says of a top-up, whether it told us or we asked. */
export interface PaymentReport {
  readonly provider: string;
  readonly topUpId: TopUpId;
  readonly status: 'pending' | 'paid' | 'expired';
  readonly amount: Money;
  /** False when the money went to another merchant account at that provider. */
  readonly toUs: boolean;
  readonly reference: string | null;
  /** Running totals, so that reports may repeat or come in any order. */
  readonly refunded?: Money;
  readonly chargedBack?: Money;
}

export interface TopUpState {
  readonly id: TopUpId;
  readonly merchantId: AccountId;
  readonly status: TopUpStatus;
  readonly provider: string;
  readonly amount: Money;
  readonly refunded: Money;
  readonly chargedBack: Money;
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
      cause: 'refund' | 'chargeback';
      amount: Money;
      shortfall: Money;
      posting: Posting;
    };

/** A checkout that was opened just before the top-up expired can be paid for a day after. */
const POLL_FOR_HOURS = 48;

export const merchantWalletOf = ({ merchantId }: TopUpState): LedgerAccount =>
  walletOf({ accountId: merchantId, role: 'merchant' });

/** Why a report cannot be about this top-up, if it cannot. */
export function mismatchOf(
  topUp: TopUpState,
  { provider, amount, toUs }: PaymentReport,
): string | undefined {
  if (provider !== topUp.provider)
    return `reported by ${provider}, but started with ${topUp.provider}`;
  if (!toUs) return 'paid to another payee';
  if (!amount.equals(topUp.amount))
    return `${amount.toString()} reported, but ${topUp.amount.toString()} expected`;
  return undefined;
}

/** A merchant's payment into their balance, through a provider. */
export class TopUp extends Aggregate<TopUpState, TopUpEvent> {
  static start(
    merchant: Person,
    amount: Money,
    provider: string,
    rules: WalletRules,
    now: Date,
  ): TopUp {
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

  assertMerchant(accountId: AccountId): void {
    if (accountId !== this.state.merchantId) throw NotFound(topUpLifeCycle.subject);
  }

  assertPayable(now: Date): void {
    topUpLifeCycle.next(this.state.status, 'pay');
    new Deadline(this.state.expiresAt).assertNotPassed(now);
  }

  noteCheckout(checkoutReference: string | null): void {
    this.change({ checkoutReference });
  }

  /** `balance` is the merchant's, from which a refund or chargeback is taken as far as it goes. */
  follow(report: PaymentReport, balance: Money, now: Date): void {
    if (mismatchOf(this.state, report)) return;
    if (report.status === 'expired') this.expire();
    if (report.status !== 'paid') return;
    const credited = this.receive(report.reference, now);
    const left = this.reverse('refunded', report.refunded, balance.plus(credited));
    this.reverse('chargedBack', report.chargedBack, left);
  }

  /** Asks ever less often, and at last no more. */
  notePolled(now: Date): void {
    const { createdAt, expiresAt, status } = this.state;
    if (now >= expiresAt) this.expire();
    const pause = Math.max(60_000, (now.getTime() - createdAt.getTime()) / 4);
    const goesOn = status !== 'paid' && now < addHours(createdAt, POLL_FOR_HOURS);
    this.change({ pollAt: goesOn ? new Date(now.getTime() + pause) : null });
  }

  private expire(): void {
    if (!topUpLifeCycle.allows(this.state.status, 'expire')) return;
    this.change({ status: topUpLifeCycle.next(this.state.status, 'expire') });
    this.record({ type: 'Expired' });
  }

  private receive(reference: string | null, now: Date): Money {
    const { id, status, amount, provider } = this.state;
    if (status === 'paid') return amount.times(0);
    this.change({
      status: topUpLifeCycle.next(status, 'receive'),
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
    return amount;
  }

  /** Answers with what is left of the balance. */
  private reverse(
    total: 'refunded' | 'chargedBack',
    reported: Money | undefined,
    balance: Money,
  ): Money {
    const amount = reported?.lessUpTo(this.state[total]);
    if (!reported || !amount || amount.isZero()) return balance;
    this.change({ [total]: reported });

    const { id, provider } = this.state;
    const cause = total === 'refunded' ? 'refund' : 'chargeback';
    const shortfall = amount.lessUpTo(balance);
    const to = platformAccounts.receipts(provider);
    const movements = [
      { from: merchantWalletOf(this.state), to, amount: amount.lessUpTo(shortfall) },
      { from: platformAccounts.losses, to, amount: shortfall },
    ] as const;
    const posting = new Posting('top_up_reversal', `${id}:${cause}:${reported.amount}`, movements, {
      sourceId: id,
    });
    this.record({ type: 'Reversed', cause, amount, shortfall, posting });
    return balance.lessUpTo(amount);
  }
}

/** Posts what a top-up records, in the same transaction. */
export interface TopUpRepository extends Repository<TopUp, TopUpId> {
  find(id: TopUpId): Promise<TopUp | undefined>;
}
