import {
  type AccountId,
  addMinutes,
  Aggregate,
  newId,
  type Repository,
  type TaskId,
} from '@tandian/kernel';
import type { CreditRules } from '../task-rules';
import type { FallenThrough } from '../task/task-status';
import { type CountedRating, replaces } from './counted-rating';
import {
  type CreditChange,
  type CreditChangeId,
  isReversible,
  moved,
  NotReversible,
  type Score,
  scoreOf,
} from './credit-history';

export interface StandingState {
  /** The influencer's account id. */
  readonly id: AccountId;
  readonly credit: number;
  readonly runningTasks: number;
  readonly completedTasks: number;
  readonly ratings: number;
  readonly ratingTotal: number;
  readonly recoversAt: Date | null;
  /** When the latest change of credit happened, and the latest loss. They show that another is late. */
  readonly changedAt: Date | null;
  readonly lostAt: Date | null;
  readonly inheritedFrom: readonly AccountId[];
  /** The account is deleted. A claim locks the standing, so this stops one that is in flight. */
  readonly closed: boolean;
}

export type StandingEvent =
  ({ type: 'CreditChanged' } & CreditChange) | { type: 'ChangedOutOfOrder' };

type Cause = Pick<CreditChange, 'reason'> & Partial<CreditChange>;

export interface TaskEnd {
  readonly taskId: TaskId;
  readonly status: FallenThrough;
  /** Null for an application, which took no slot from anyone. */
  readonly claimedAt: Date | null;
  readonly visited?: boolean;
  readonly excused?: boolean;
}

/** An influencer's credit score and count of running tasks. */
export class Standing extends Aggregate<StandingState, StandingEvent> {
  static fresh(id: AccountId, { maximum }: CreditRules): Standing {
    return new Standing({
      id,
      credit: maximum,
      runningTasks: 0,
      completedTasks: 0,
      ratings: 0,
      ratingTotal: 0,
      recoversAt: null,
      changedAt: null,
      lostAt: null,
      inheritedFrom: [],
      closed: false,
    });
  }

  static restore(state: StandingState): Standing {
    return new Standing(state);
  }

  startTask(): void {
    this.change({ runningTasks: this.state.runningTasks + 1 });
  }

  stopTask(): void {
    this.change({ runningTasks: this.state.runningTasks - 1 });
  }

  rewardCompletion(taskId: TaskId, rules: CreditRules, at: Date): void {
    this.change({ completedTasks: this.state.completedTasks + 1 });
    this.adjust(rules.completed, { reason: 'completed', taskId }, rules, at);
  }

  /** Whoever gives up after check-in has had the perk, and pays as if they had let the task expire. */
  penaliseEnd(
    { taskId, status, claimedAt, visited, excused }: TaskEnd,
    rules: CreditRules,
    at: Date,
  ): void {
    if (!claimedAt || excused || status === 'declined' || status === 'cancelled') return;
    const leftEarly = status === 'abandoned' && !visited;
    if (leftEarly && at <= addMinutes(claimedAt, rules.freeAbandonMinutes)) return;
    const points =
      status === 'abandoned' && visited ? Math.min(rules.expired, rules.abandoned) : rules[status];
    this.adjust(points, { reason: status, taskId }, rules, at);
  }

  penaliseTakedown(taskId: TaskId, rules: CreditRules, at: Date): void {
    this.adjust(rules.takenDown, { reason: 'taken_down', taskId }, rules, at);
  }

  /** `counted` is the rating of the same merchant that has counted so far. */
  receiveRating(rating: CountedRating, counted: CountedRating | undefined): void {
    if (!replaces(rating, counted)) return;
    const { ratings, ratingTotal } = this.state;
    this.change({
      ratings: counted ? ratings : ratings + 1,
      ratingTotal: ratingTotal + rating.stars - (counted?.stars ?? 0),
    });
  }

  /** Makes up every week that is due, however late it is asked. */
  recover(rules: CreditRules, now: Date): void {
    for (let due = this.state.recoversAt; due && due <= now; due = this.state.recoversAt) {
      const rulePoints = rules.recoveryPerWeek;
      const score = moved({ credit: this.state.credit, recoversAt: null }, rulePoints, due, rules);
      this.book(score, { reason: 'recovery', rulePoints }, due);
    }
  }

  reverse(
    change: CreditChange,
    history: readonly CreditChange[],
    note: string,
    rules: CreditRules,
    now: Date,
  ): void {
    if (!isReversible(change, history)) throw NotReversible();
    const { id, points, taskId } = change;
    this.adjust(-points, { reason: 'reversal', taskId, reversesId: id, note }, rules, now);
  }

  /** The score has bounds, so the order of changes matters. This makes up for any that came out of turn. */
  recount(history: readonly CreditChange[], rules: CreditRules, now: Date): void {
    this.recover(rules, now);
    const score = scoreOf(history, null, rules, now);
    if (score.credit === this.state.credit) this.change(score);
    else this.book(score, { reason: 'recount' }, now);
  }

  /** Gives back what a task has cost. It is booked even as nothing, since the penalty may be on its way. */
  excuse(taskId: TaskId, history: readonly CreditChange[], rules: CreditRules, now: Date): void {
    this.recover(rules, now);
    this.book(scoreOf(history, taskId, rules, now), { reason: 'excused', taskId }, now);
  }

  /** Someone who comes back under a new account starts no higher than where they left. */
  inherit(former: Pick<StandingState, 'id' | 'credit'>, rules: CreditRules, now: Date): void {
    this.recover(rules, now);
    const { credit, inheritedFrom } = this.state;
    if (!inheritedFrom.includes(former.id))
      this.change({ inheritedFrom: [...inheritedFrom, former.id] });
    if (former.credit < credit)
      this.adjust(former.credit - credit, { reason: 'inherited' }, rules, now);
  }

  close(): void {
    this.change({ closed: true });
  }

  private adjust(rulePoints: number, cause: Cause, rules: CreditRules, at: Date): void {
    // Gains add up the same in any order, so a gain is out of turn only behind a loss.
    const latest = rulePoints < 0 ? this.state.changedAt : this.state.lostAt;
    this.recover(rules, at);
    this.book(moved(this.state, rulePoints, at, rules), { ...cause, rulePoints }, at);
    if (latest && at <= latest) this.record({ type: 'ChangedOutOfOrder' });
  }

  private book({ credit, recoversAt }: Score, cause: Cause, at: Date): void {
    const { id, credit: before, changedAt, lostAt } = this.state;
    const { rulePoints = credit - before } = cause;
    const later = (known: Date | null): Date => (known && known > at ? known : at);
    this.change({
      credit,
      recoversAt,
      changedAt: later(changedAt),
      lostAt: rulePoints < 0 ? later(lostAt) : lostAt,
    });
    this.record({
      type: 'CreditChanged',
      id: newId(),
      influencerId: id,
      points: credit - before,
      rulePoints,
      creditAfter: credit,
      taskId: null,
      reversesId: null,
      note: null,
      createdAt: at,
      ...cause,
    });
  }
}

/** Lists each change of credit as it saves it, and refuses a second reversal of one. */
export interface StandingRepository extends Repository<Standing, AccountId> {
  /** Someone who has never claimed has a fresh standing. */
  findMany(ids: readonly AccountId[]): Promise<(id: AccountId) => StandingState>;
  getChange(id: CreditChangeId): Promise<CreditChange>;
  /** Like `update`, with every change so far in the order in which it was booked. Starts a missing standing. */
  updateWithHistory(
    id: AccountId,
    decide: (standing: Standing, history: readonly CreditChange[]) => void,
  ): Promise<Standing>;
  findHeirIds(formerId: AccountId): Promise<AccountId[]>;
}
