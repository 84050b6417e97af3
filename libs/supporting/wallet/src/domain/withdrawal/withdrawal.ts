import {
  type AccountId,
  type ActionOf,
  addDays,
  addHours,
  addMinutes,
  Aggregate,
  assertHasPhone,
  type Money,
  newId,
  type Repository,
  type Viewer,
} from '@tandian/kernel';
import { type AccountHolder, assertNotDeleted } from '../holder/account-holder';
import { type Holder, holdOf, platformAccounts, walletOf } from '../ledger/ledger-account';
import { Posting, type PostingKind } from '../ledger/posting';
import {
  areIndependent,
  isEstablished,
  isLarge,
  NotIndependent,
  type Officer,
  SecondPersonRequired,
} from '../second-person';
import { assertAboveZero, assertAtLeast, type WalletRules } from '../wallet-rules';
import { Payee } from './payee';
import { PayoutHeld, type PayoutHold } from './payout-hold';
import type { PayoutFailure, PayoutReport } from './payout-report';
import {
  BankDecides,
  isMarkedByHand,
  isUnpaid,
  ProviderDecides,
  withdrawalLifeCycle,
} from './withdrawal-life-cycle';
import type { BatchId, WithdrawalEvent, WithdrawalId, WithdrawalState } from './withdrawal-state';

export interface Signers {
  /** Whoever has proposed the step already. */
  readonly proposer: Officer | null;
  readonly signer: Officer;
  readonly rules: WalletRules;
}

/** A large payout needs two people, and so does putting back a payout that was marked as paid. */
const needsSecondPerson = ({ status, amount }: WithdrawalState, rules: WalletRules): boolean =>
  status === 'paid' || (status === 'requested' && isLarge(amount, rules));

const CHECK_AFTER_MINUTES = 2;
const WATCH_FOR_BOUNCE_DAYS = 14;
/** A call that timed out may still be on its way to the provider for so long. */
const CALL_IN_FLIGHT_MINUTES = 10;

/** Money on its way out. It is held from the request until it is known to have arrived or failed. */
export class Withdrawal extends Aggregate<WithdrawalState, WithdrawalEvent> {
  static request(
    person: AccountHolder,
    { role, balance }: { role: Holder['role']; balance: Money },
    amount: Money,
    payee: Payee,
    rules: WalletRules,
    now: Date,
  ): Withdrawal {
    assertNotDeleted(person);
    assertHasPhone(person);
    // The last of a balance can always be taken out.
    if (amount.isZero() || !amount.equals(balance)) assertAtLeast(rules.minimumWithdrawal, amount);
    assertAboveZero(amount);
    const withdrawal = new Withdrawal({
      id: newId(),
      accountId: person.id,
      role,
      status: 'requested',
      amount,
      payee,
      proposerId: null,
      batchId: null,
      note: null,
      checkAt: null,
      failure: null,
      lastError: null,
      attemptedAt: null,
      stoppedAt: null,
      byHandFrom: null,
      createdAt: now,
      sentAt: null,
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

  cancel({ accountId, party }: Viewer): void {
    const isHolder = accountId === this.state.accountId && party === this.state.role;
    withdrawalLifeCycle.assertMay('cancel', this.state.status, party, isHolder);
    this.change({ status: 'cancelled' });
    this.record({
      type: 'Cancelled',
      note: null,
      posting: this.move('withdrawal_return', 'hold', 'wallet'),
    });
  }

  /** `signers` is given where the rules ask for a second person. The first of the two only proposes. */
  approve(hold: PayoutHold | null, now: Date, signers?: Signers): void {
    this.assertAllows('approve');
    if (hold) throw PayoutHeld(hold);
    if (signers && !this.sign(signers, now)) return;
    this.change({ status: 'approved', checkAt: this.state.payee.method === 'bank' ? null : now });
    this.record({ type: 'Approved' });
  }

  reject(note: string): void {
    this.assertAllows('reject');
    this.change({ status: 'rejected', note, checkAt: null });
    this.record({
      type: 'Rejected',
      note,
      posting: this.move('withdrawal_return', 'hold', 'wallet'),
    });
  }

  /** One that is held, that another batch has just taken, or that was just rejected, stays out. */
  joinBatch(batchId: BatchId, hold: PayoutHold | null, now: Date): void {
    if (hold || this.state.status !== 'approved') return;
    this.change({ status: 'sent', batchId, sentAt: now });
    this.record({ type: 'Sent' });
  }

  markPaid(now: Date): void {
    if (!isMarkedByHand(this.state, now)) throw ProviderDecides();
    this.assertAllows('mark_paid');
    this.pay(now);
  }

  markFailed(note: string, now: Date, signers?: Signers): void {
    if (!isMarkedByHand(this.state, now)) throw ProviderDecides();
    this.assertAllows('mark_failed');
    if (signers && !this.sign(signers, now)) return;
    this.fail(note, null, now);
  }

  /** Gives nothing back yet: that waits for the provider's word that it has made no transfer. */
  stop(note: string, rules: WalletRules, now: Date): void {
    if (this.state.payee.method === 'bank') throw BankDecides();
    this.assertAllows('stop');
    if (this.state.stoppedAt) return;
    const byHandFrom = addHours(now, rules.payoutUnclearHours);
    this.change({ note, stoppedAt: now, byHandFrom, checkAt: now });
    this.record({ type: 'Stopped', note });
  }

  /** Committed before the provider is called, so that nobody can give back money that may be gone. */
  beginCheck(hold: PayoutHold | null, now: Date): void {
    if (this.state.status === 'approved' && !hold) {
      this.change({ status: 'sent', sentAt: now });
      this.record({ type: 'Sent' });
    }
    this.change({ checkAt: this.nextCheck(now) });
  }

  /** Answers whether the provider, which has no such transfer, may now be told to make it. */
  beginTransfer(hold: PayoutHold | null, now: Date): boolean {
    if (hold || this.state.status !== 'sent' || this.state.stoppedAt) return false;
    this.change({ attemptedAt: now });
    return true;
  }

  /** For when a hold may have ended. */
  checkSoon(now: Date): void {
    if (isUnpaid(this.state) && this.state.checkAt) this.change({ checkAt: now });
  }

  /** `askedAt` is when the question was put that this report answers. */
  follow(report: PayoutReport, rules: WalletRules, askedAt: Date, now: Date): void {
    const { status, stoppedAt, attemptedAt, note } = this.state;
    if (report.status === 'failed' && withdrawalLifeCycle.allows(status, 'mark_failed'))
      this.fail(report.reason, report.failure, now);
    if (status !== 'sent') return;
    if (report.status === 'paid') this.pay(now);
    if (report.status === 'unknown') this.change({ lastError: report.error.slice(0, 300) });
    // While the provider says that it is at work, nobody knows better.
    if (report.status === 'processing' && stoppedAt)
      this.change({ byHandFrom: addHours(now, rules.payoutUnclearHours) });
    const mayStillArrive = attemptedAt && askedAt < addMinutes(attemptedAt, CALL_IN_FLIGHT_MINUTES);
    if (report.status === 'not_found' && stoppedAt && !mayStillArrive) this.fail(note, null, now);
  }

  /** The masked details stay, so that the books can still be matched to the bank's. */
  forgetPayee(): void {
    this.change({ payee: Payee.restore(this.state.payee.masked()), note: null });
  }

  /**
   * Answers whether the step has all the signatures that it needs. Someone who is not independent of the
   * proposer takes their place, or a proposal by the admin who added everyone could never be seconded.
   */
  private sign({ proposer, signer, rules }: Signers, now: Date): boolean {
    const { proposerId } = this.state;
    if (!needsSecondPerson(this.state, rules)) return true;
    if (proposerId === signer.id) throw SecondPersonRequired();
    if (!isEstablished(signer, rules, now)) throw NotIndependent(rules.daysUntilIndependent);
    const isSeconded = proposer?.id === proposerId && areIndependent(proposer, signer, rules, now);
    this.change({ proposerId: isSeconded ? null : signer.id });
    if (!isSeconded) this.record({ type: 'Proposed' });
    return isSeconded;
  }

  private pay(now: Date): void {
    this.change({ status: 'paid', paidAt: now, note: null, lastError: null, byHandFrom: null });
    this.change({ checkAt: this.nextCheck(now) });
    this.record({ type: 'Paid', posting: this.move('withdrawal_payout', 'hold', 'outside') });
  }

  private fail(note: string | null, failure: PayoutFailure | null, now: Date): void {
    const bounced = this.state.status === 'paid';
    const posting = bounced
      ? this.move('withdrawal_bounce', 'outside', 'wallet')
      : this.move('withdrawal_return', 'hold', 'wallet');
    this.change({ status: 'failed', note, failure });
    this.change({ checkAt: this.nextCheck(now) });
    this.record({ type: 'Failed', note, bounced, failure: failure ?? undefined, posting });
  }

  /** A paid transfer may yet bounce, and a stopped one may turn out to have been paid. */
  private nextCheck(now: Date): Date | null {
    const { status, payee, paidAt, stoppedAt } = this.state;
    if (payee.method === 'bank') return null;
    if (isUnpaid(this.state)) return addMinutes(now, CHECK_AFTER_MINUTES);
    const since = status === 'paid' ? paidAt : stoppedAt;
    return since && now < addDays(since, WATCH_FOR_BOUNCE_DAYS) ? addDays(now, 1) : null;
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

  private assertAllows(action: ActionOf<typeof withdrawalLifeCycle>): void {
    withdrawalLifeCycle.assertAllows(this.state.status, action);
  }
}

type Place = 'wallet' | 'hold' | 'outside';

/** Posts what a withdrawal records, in the same transaction. */
export interface WithdrawalRepository extends Repository<Withdrawal, WithdrawalId> {
  /** The approved ones that go by bank, oldest first. */
  findForBank(
    after: WithdrawalId | undefined,
    limit: number,
  ): Promise<Pick<WithdrawalState, 'id' | 'accountId'>[]>;
  findInBatch(batchId: BatchId): Promise<WithdrawalState[]>;
  findIdsOf(accountId: AccountId): Promise<WithdrawalId[]>;
  findUnpaidIdsOf(accountId: AccountId): Promise<WithdrawalId[]>;
}
