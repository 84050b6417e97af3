import {
  type AccountId,
  addDays,
  addMinutes,
  Aggregate,
  type Id,
  newId,
  refusal,
  type Repository,
  type TaskId,
} from '@tandian/kernel';
import type { CreditRules } from '../task-rules';
import type { FallenThrough } from '../task/task-life-cycle';

export type CreditChangeId = Id<'credit change'>;

export const creditReasons = [
  'completed',
  'abandoned',
  'expired',
  'failed',
  'taken_down',
  'recovery',
  'reversal',
] as const;

export interface CreditChange {
  readonly id: CreditChangeId;
  readonly influencerId: AccountId;
  readonly reason: (typeof creditReasons)[number];
  /** What the score really moved by, which near its bounds is less than the rule says. */
  readonly points: number;
  readonly creditAfter: number;
  readonly taskId: TaskId | null;
  readonly reversesId: CreditChangeId | null;
  readonly note: string | null;
  readonly createdAt: Date;
}

export const NotReversible = refusal('not_reversible', 'conflict', () => ({
  en: 'This change has been reversed already, or is itself a reversal.',
  zh: '该记录已被撤销，或本身就是撤销记录。',
}));

export interface StandingState {
  /** The influencer's account id. */
  readonly id: AccountId;
  readonly credit: number;
  readonly runningTasks: number;
  readonly completedTasks: number;
  readonly ratings: number;
  readonly ratingTotal: number;
  readonly recoversAt: Date | null;
}

export type StandingEvent = { type: 'CreditChanged' } & CreditChange;

export interface TaskEnd {
  readonly taskId: TaskId;
  readonly status: FallenThrough;
  /** Null for an application, which took no slot from anyone. */
  readonly claimedAt: Date | null;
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

  penaliseEnd({ taskId, status, claimedAt }: TaskEnd, rules: CreditRules, at: Date): void {
    if (!claimedAt || status === 'declined' || status === 'cancelled') return;
    if (status === 'abandoned' && at <= addMinutes(claimedAt, rules.freeAbandonMinutes)) return;
    this.adjust(rules[status], { reason: status, taskId }, rules, at);
  }

  penaliseTakedown(taskId: TaskId, rules: CreditRules, at: Date): void {
    this.adjust(rules.takenDown, { reason: 'taken_down', taskId }, rules, at);
  }

  receiveRating(stars: number): void {
    this.change({ ratings: this.state.ratings + 1, ratingTotal: this.state.ratingTotal + stars });
  }

  /** Makes up every week that is due, however late it is asked. */
  recover(rules: CreditRules, now: Date): void {
    for (let due = this.state.recoversAt; due && due <= now; due = this.state.recoversAt) {
      this.change({ recoversAt: null });
      this.adjust(rules.recoveryPerWeek, { reason: 'recovery' }, rules, due);
    }
  }

  reverse(
    { id, reason, points, taskId }: CreditChange,
    note: string,
    rules: CreditRules,
    now: Date,
  ): void {
    if (reason === 'reversal') throw NotReversible();
    this.adjust(-points, { reason: 'reversal', taskId, reversesId: id, note }, rules, now);
  }

  private adjust(
    points: number,
    why: Pick<CreditChange, 'reason'> & Partial<CreditChange>,
    { maximum }: CreditRules,
    at: Date,
  ): void {
    const { id, credit: before, recoversAt } = this.state;
    const credit = Math.max(0, Math.min(maximum, before + points));
    this.change({ credit, recoversAt: credit < maximum ? (recoversAt ?? addDays(at, 7)) : null });
    this.record({
      type: 'CreditChanged',
      id: newId(),
      influencerId: id,
      points: credit - before,
      creditAfter: credit,
      taskId: null,
      reversesId: null,
      note: null,
      createdAt: at,
      ...why,
    });
  }
}

/** Lists each change of credit as it saves it, and refuses a second reversal of one. */
export interface StandingRepository extends Repository<Standing, AccountId> {
  /** Someone who has never claimed has a fresh standing. */
  findMany(ids: readonly AccountId[]): Promise<(id: AccountId) => StandingState>;
  getChange(id: CreditChangeId): Promise<CreditChange>;
}
