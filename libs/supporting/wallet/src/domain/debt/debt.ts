import { type AccountId, Aggregate, type Id, Money, newId, refusal } from '@tandian/kernel';
import { type LedgerAccount, platformAccounts } from '../ledger/ledger-account';
import { Posting } from '../ledger/posting';
import { lesserOf } from '../wallet-rules';

export interface DebtState {
  /** The debtor's account. A debt is the person's, so both of their wallets answer for it. */
  readonly id: AccountId;
  readonly owed: Money;
  /** What the platform has borne as a loss, and may yet claim again. */
  readonly writtenOff: Money;
}

export type DebtEvent =
  | { type: 'Incurred'; amount: Money; posting?: Posting }
  | { type: 'Repaid' | 'WrittenOff'; amount: Money; posting: Posting }
  | { type: 'PassedOn'; amount: Money; successorId: AccountId };

export const MoreThanOwed = refusal('more_than_owed', 'conflict', (owed: Money) => ({
  en: `The account owes only ${owed.format()}.`,
  zh: `该账号的欠款只有 ${owed.format()}。`,
  field: 'amount',
}));

/** What a provider took back from a person whose balance no longer held it. */
export class Debt extends Aggregate<DebtState, DebtEvent> {
  static none(id: AccountId, currency: string): Debt {
    const nothing = Money.of(0, currency);
    return new Debt({ id, owed: nothing, writtenOff: nothing });
  }

  static restore(state: DebtState): Debt {
    return new Debt(state);
  }

  /** The reversal that fell short has made the posting. */
  incur(shortfall: Money): void {
    this.change({ owed: this.state.owed.plus(shortfall) });
    this.record({ type: 'Incurred', amount: shortfall });
  }

  /** Takes as much of `available` as is owed. */
  repayFrom(wallet: LedgerAccount, available: Money): void {
    const amount = lesserOf(available, this.state.owed);
    if (amount.isZero()) return;
    this.change({ owed: this.state.owed.lessUpTo(amount) });
    const movement = { from: wallet, to: this.ledgerAccount, amount };
    this.record({
      type: 'Repaid',
      amount,
      posting: new Posting('debt_repayment', newId(), [movement], {}),
    });
  }

  assertOwes(amount: Money): void {
    if (this.state.owed.isLessThan(amount)) throw MoreThanOwed(this.state.owed);
  }

  writeOff(amount: Money, voucherId: Id<'voucher'>): void {
    this.assertOwes(amount);
    const { owed, writtenOff } = this.state;
    this.change({ owed: owed.lessUpTo(amount), writtenOff: writtenOff.plus(amount) });
    const movement = { from: platformAccounts.losses, to: this.ledgerAccount, amount };
    const posting = new Posting('debt_write_off', voucherId, [movement], { sourceId: voucherId });
    this.record({ type: 'WrittenOff', amount, posting });
  }

  /** Makes a loss a debt again, but never more than was lost. */
  revive(upTo: Money): void {
    const { owed, writtenOff } = this.state;
    const amount = lesserOf(upTo, writtenOff);
    if (amount.isZero()) return;
    this.change({ owed: owed.plus(amount), writtenOff: writtenOff.lessUpTo(amount) });
    const movement = { from: this.ledgerAccount, to: platformAccounts.losses, amount };
    this.record({
      type: 'Incurred',
      amount,
      posting: new Posting('debt_revival', newId(), [movement], {}),
    });
  }

  /** Answers with the amount that the successor is to take over. */
  passOn(successorId: AccountId): Money {
    const amount = this.state.owed;
    if (amount.isZero()) return amount;
    this.change({ owed: amount.times(0) });
    this.record({ type: 'PassedOn', amount, successorId });
    return amount;
  }

  takeOver(amount: Money, formerId: AccountId): void {
    this.change({ owed: this.state.owed.plus(amount) });
    const movement = { from: this.ledgerAccount, to: platformAccounts.debtOf(formerId), amount };
    this.record({
      type: 'Incurred',
      amount,
      posting: new Posting('debt_transfer', newId(), [movement], {}),
    });
  }

  private get ledgerAccount(): LedgerAccount {
    return platformAccounts.debtOf(this.state.id);
  }
}

/** Posts what a debt records, in the same transaction. Every account has one, which starts at nothing. */
export interface DebtRepository {
  of(accountId: AccountId): Promise<Debt>;
  /** Answers with what `decide` does. */
  update<Result>(accountId: AccountId, decide: (debt: Debt) => Result): Promise<Result>;
}
