import { type AccountId, addDays, type Id, refusal, type TaskId } from '@tandian/kernel';
import type { CreditRules } from '../task-rules';

export type CreditChangeId = Id<'credit change'>;

export const creditReasons = [
  'completed',
  'abandoned',
  'expired',
  'failed',
  'taken_down',
  'recovery',
  'reversal',
  'excused',
  'inherited',
  'recount',
] as const;

export interface CreditChange {
  readonly id: CreditChangeId;
  readonly influencerId: AccountId;
  readonly reason: (typeof creditReasons)[number];
  /** What the score really moved by, which near its bounds is less than the rule says. */
  readonly points: number;
  /** What the rule says. */
  readonly rulePoints: number;
  readonly creditAfter: number;
  readonly taskId: TaskId | null;
  readonly reversesId: CreditChangeId | null;
  readonly note: string | null;
  readonly createdAt: Date;
}

export const NotReversible = refusal('not_reversible', 'conflict', () => ({
  en: 'This change has been undone already, or itself undoes another.',
  zh: '该记录已被撤销，或本身就是撤销记录。',
}));

export interface Score {
  readonly credit: number;
  readonly recoversAt: Date | null;
}

export function moved(
  { credit: before, recoversAt }: Score,
  points: number,
  at: Date,
  { maximum }: CreditRules,
): Score {
  const credit = Math.max(0, Math.min(maximum, before + points));
  return { credit, recoversAt: credit < maximum ? (recoversAt ?? addDays(at, 7)) : null };
}

function recovered(score: Score, until: Date, rules: CreditRules): Score {
  let latest = score;
  while (latest.recoversAt && latest.recoversAt <= until)
    latest = moved(
      { ...latest, recoversAt: null },
      rules.recoveryPerWeek,
      latest.recoversAt,
      rules,
    );
  return latest;
}

const penaltiesForEnding: readonly CreditChange['reason'][] = ['abandoned', 'expired', 'failed'];

const isExcused = (
  { reason, taskId }: CreditChange,
  history: readonly Pick<CreditChange, 'reason' | 'taskId'>[],
): boolean =>
  penaltiesForEnding.includes(reason) &&
  history.some((it) => it.reason === 'excused' && it.taskId === taskId);

export const isReversible = (change: CreditChange, history: readonly CreditChange[]): boolean =>
  !['reversal', 'excused', 'recount'].includes(change.reason) &&
  !isExcused(change, history) &&
  !history.some(({ reversesId }) => reversesId === change.id);

/**
 * The score that a history comes to when it is taken in the order in which it happened, gains before
 * losses of the same instant, and without the penalties that were excused. The history is given in the
 * order in which it was booked.
 */
export function scoreOf(
  history: readonly CreditChange[],
  excusedTaskId: TaskId | null,
  rules: CreditRules,
  now: Date,
): Score {
  const excuses = [
    ...history.filter(({ reason }) => reason === 'excused'),
    { reason: 'excused', taskId: excusedTaskId } as const,
  ];
  const dropped = new Set(
    history.filter((change) => isExcused(change, excuses)).map(({ id }) => id),
  );
  const facts = history
    .filter(({ reason }) => reason !== 'recovery' && reason !== 'excused' && reason !== 'recount')
    .filter(({ id, reversesId }) => !dropped.has(reversesId ?? id))
    .sort((a, b) => a.createdAt.getTime() - b.createdAt.getTime() || b.rulePoints - a.rulePoints);

  const [first] = history;
  let score: Score = {
    credit: first ? first.creditAfter - first.points : rules.maximum,
    recoversAt: null,
  };
  for (const { rulePoints, createdAt } of facts)
    score = moved(recovered(score, createdAt, rules), rulePoints, createdAt, rules);
  return recovered(score, now, rules);
}
