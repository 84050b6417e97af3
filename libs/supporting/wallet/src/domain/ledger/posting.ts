import { InsufficientFunds, Money, type OrderId, type TaskId } from '@tandian/kernel';
import type { Holder, LedgerAccount } from './ledger-account';

export const postingKinds = [
  'top_up',
  'top_up_reversal',
  'bank_transfer',
  'order_payment',
  'order_refund',
  'slot_settlement',
  'slot_refund',
  'withdrawal_hold',
  'withdrawal_return',
  'withdrawal_payout',
  'withdrawal_bounce',
  'adjustment',
  'top_up_restored',
  'debt_repayment',
  'debt_write_off',
  'debt_revival',
  'debt_transfer',
  'forfeit',
  'provider_fee',
] as const;
export type PostingKind = (typeof postingKinds)[number];

export interface Movement {
  readonly from: LedgerAccount;
  readonly to: LedgerAccount;
  readonly amount: Money;
}

export interface Entry {
  readonly account: LedgerAccount;
  /** Positive into the account, negative out of it. */
  readonly amount: number;
}

/** Money that has reached a wallet, by the posting with this key. */
export interface Credit {
  readonly holder: Holder;
  readonly amount: Money;
  readonly key: string;
}

export interface PostingSource {
  readonly orderId?: OrderId;
  readonly taskId?: TaskId;
  /** The top-up, withdrawal, voucher or provider's statement that is booked. */
  readonly sourceId?: string;
}

/** One movement of money, never changed once made. Built from movements, it cannot but sum to zero. */
export class Posting {
  /** Says what this is for. The ledger takes each key once, which makes every posting safe to repeat. */
  readonly key: string;
  readonly currency: string;
  readonly entries: readonly Entry[];

  constructor(
    readonly kind: PostingKind,
    about: string,
    movements: readonly [Movement, ...Movement[]],
    readonly source: PostingSource,
  ) {
    this.key = `${kind}:${about}`;
    this.currency = movements[0].amount.currency;
    const entries = new Map<string, Entry>();
    const enter = (account: LedgerAccount, amount: number): void => {
      entries.set(account.name, {
        account,
        amount: (entries.get(account.name)?.amount ?? 0) + amount,
      });
    };
    for (const { from, to, amount } of movements) {
      amount.assertIn(this.currency);
      enter(from, -amount.amount);
      enter(to, amount.amount);
    }
    this.entries = [...entries.values()].filter(({ amount }) => amount !== 0);
  }

  /** What this posting puts into users' wallets. */
  credits(): Credit[] {
    return this.entries.flatMap(({ account, amount }) =>
      account.kind === 'wallet' && amount > 0
        ? { holder: account.holder, amount: Money.of(amount, this.currency), key: this.key }
        : [],
    );
  }

  assertCovered(balanceOf: (account: LedgerAccount) => Money): void {
    for (const { account, amount } of this.entries) {
      if (account.kind === 'platform' || amount > 0) continue;
      const needed = Money.of(-amount, this.currency);
      if (balanceOf(account).isLessThan(needed))
        throw InsufficientFunds(balanceOf(account), needed);
    }
  }
}
