import {
  addHours,
  Aggregate,
  type BusinessDate,
  type Id,
  Money,
  newId,
  type Repository,
  shiftDate,
  startOfDate,
  type Wording,
} from '@tandian/kernel';
import { platformAccounts } from '../ledger/ledger-account';
import { Posting } from '../ledger/posting';
import type { StatementTotals } from './statement-line';

export type ProviderStatementId = Id<'provider_statement'>;

export const providerStatementSubject: Wording = { en: 'statement', zh: '渠道账单' };

export const providerStatementStatuses = ['awaited', 'read', 'matched'] as const;

/** How a provider cuts its days, and how long after one it has the statement. */
export interface StatementSchedule {
  readonly name: string;
  readonly timeZone: string;
  readonly readyAfterHours: number;
}

export interface StatementDay {
  readonly date: BusinessDate;
  readonly startsAt: Date;
  /** The first instant of the next day. */
  readonly endsAt: Date;
}

export interface ProviderStatementState extends StatementDay {
  readonly id: ProviderStatementId;
  readonly provider: string;
  readonly status: (typeof providerStatementStatuses)[number];
  readonly attempts: number;
  /** The attempt whose lines count. Null until one has read the statement to its end. */
  readonly reading: number | null;
  readonly lineCount: number;
  readonly currency: string;
  /** What has been posted, in minor units. Negative if the provider gave back more than it charged. */
  readonly fees: number;
  readonly differences: number;
  /** Why the last attempt failed. */
  readonly problem: Wording | null;
  readonly checkAt: Date | null;
}

export type ProviderStatementEvent = { type: 'FeesBooked'; posting: Posting };

export interface MatchResult {
  readonly differences: number;
  /** Some record could be on an earlier statement that has not been read. */
  readonly isWaiting: boolean;
}

/** Alipay gives the same answer for a bill that is late and for a day without business. */
const EMPTY_AFTER_HOURS = 48;
const MAX_PAUSE_HOURS = 24;

export const hoursSince = ({ endsAt }: StatementDay, now: Date): number =>
  (now.getTime() - endsAt.getTime()) / 3_600_000;

/**
 * One day of a provider's own records: awaited, then read, then matched against the books. Each outcome
 * names its attempt, and counts only if no later attempt has begun.
 */
export class ProviderStatement extends Aggregate<ProviderStatementState, ProviderStatementEvent> {
  static expect(
    { name, timeZone, readyAfterHours }: StatementSchedule,
    date: BusinessDate,
    currency: string,
  ): ProviderStatement {
    const endsAt = startOfDate(shiftDate(date, 1), timeZone);
    return new ProviderStatement({
      id: newId(),
      provider: name,
      date,
      startsAt: startOfDate(date, timeZone),
      endsAt,
      status: 'awaited',
      attempts: 0,
      reading: null,
      lineCount: 0,
      currency,
      fees: 0,
      differences: 0,
      problem: null,
      checkAt: addHours(endsAt, readyAfterHours),
    });
  }

  static restore(state: ProviderStatementState): ProviderStatement {
    return new ProviderStatement(state);
  }

  /** Whether an attempt is due. The next is set at once, so that a crash or an outage only delays it. */
  beginAttempt(now: Date): boolean {
    const { checkAt, attempts } = this.state;
    if (!checkAt || now < checkAt) return false;
    const pause = Math.min(Math.max(1, hoursSince(this.state, now) / 12), MAX_PAUSE_HOURS);
    this.change({ attempts: attempts + 1, checkAt: addHours(now, pause) });
    return true;
  }

  noteRead(attempt: number, { lineCount, fees }: StatementTotals): void {
    if (!this.isLatest(attempt)) return;
    this.change({ status: 'read', reading: attempt, lineCount, problem: null });
    this.bookFees(fees.get(this.state.currency) ?? 0);
  }

  /** The provider has no such statement. What was read earlier stands, since old ones are not kept for ever. */
  noteAbsent(attempt: number, now: Date): void {
    if (!this.isLatest(attempt)) return;
    this.change({ problem: null });
    if (this.state.reading !== null) this.change({ status: 'read' });
    else if (hoursSince(this.state, now) >= EMPTY_AFTER_HOURS)
      this.change({ status: 'read', reading: attempt });
  }

  noteProblem(attempt: number, { en, zh }: Wording): void {
    if (this.isLatest(attempt)) this.change({ problem: { en, zh } });
  }

  noteMatched(attempt: number, { differences, isWaiting }: MatchResult): void {
    if (!this.isLatest(attempt)) return;
    this.change({ differences });
    if (!isWaiting) this.change({ status: 'matched', checkAt: null });
  }

  /** It takes the place of an attempt that is under way. A day is never fetched before it has ended. */
  fetchAgain(now: Date): void {
    const { attempts, endsAt } = this.state;
    this.change({
      status: 'awaited',
      attempts: attempts + 1,
      checkAt: now < endsAt ? endsAt : now,
    });
  }

  isLatest(attempt: number): boolean {
    return attempt === this.state.attempts;
  }

  /** Posts only what differs from the fees already posted, so a statement may be read any number of times. */
  private bookFees(fees: number): void {
    const { id, provider, date, currency, attempts, fees: booked } = this.state;
    if (fees === booked) return;
    const cost = platformAccounts.providerFees(provider);
    const receipts = platformAccounts.receipts(provider);
    const [from, to] = fees > booked ? [cost, receipts] : [receipts, cost];
    const movement = { from, to, amount: Money.of(Math.abs(fees - booked), currency) };
    this.change({ fees });
    this.record({
      type: 'FeesBooked',
      posting: new Posting('provider_fee', `${provider}:${date}:${attempts}`, [movement], {
        sourceId: id,
      }),
    });
  }
}

/** Posts a statement's fees in the transaction that saves it. */
export interface ProviderStatementRepository extends Repository<
  ProviderStatement,
  ProviderStatementId
> {
  /** A provider has one statement for a date. Answers with the id of the one that is stored. */
  addUnlessExpected(statement: ProviderStatement): Promise<ProviderStatementId>;
  /** The end of the latest earlier day whose statement has not been read. */
  findUnreadUntil(statement: ProviderStatementState): Promise<Date | null>;
}
