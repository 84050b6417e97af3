import { addHours, type Money } from '@tandian/kernel';
import { sumOf } from '../sum-of';
import type { TopUpState } from '../top-up/top-up';
import type { StatementDay } from './provider-statement';
import { type MovementKind, movementKinds, type StatedMovement } from './statement-line';

/** Money that our ledger says has moved. */
export interface BookedMovement {
  readonly kind: MovementKind;
  readonly amount: Money;
  readonly postedAt: Date;
}

/** Both sides' records of one top-up. */
export interface TopUpHistory {
  readonly topUp: TopUpState;
  /** From the statement that is being matched, and from all earlier ones. */
  readonly stated: readonly StatedMovement[];
  /** Up to now. */
  readonly booked: readonly BookedMovement[];
}

export interface Difference {
  readonly verdict: 'not_in_books' | 'not_on_statement' | 'amount_differs' | 'undecided';
  readonly kind: MovementKind;
  /** Each side's total of that kind. */
  readonly stated: Money;
  readonly booked: Money;
  /** The lines that no posting of the same amount answers. */
  readonly lines: readonly StatedMovement[];
}

/** What we book just before midnight may be on the provider's next day, since its clock is not ours. */
const CLOCK_MARGIN_HOURS = 1;

/** The postings that must have been listed by this statement at the latest, and by no earlier one. */
export const postingsDueOn = ({ startsAt, endsAt }: StatementDay): { from: Date; until: Date } => ({
  from: addHours(startsAt, -CLOCK_MARGIN_HOURS),
  until: addHours(endsAt, -CLOCK_MARGIN_HOURS),
});

type Amounts = readonly { readonly amount: Money }[];

/** Those that are left when each of the others has cancelled one of the same amount. */
function unpaired<Movement extends Amounts[number]>(
  movements: readonly Movement[],
  others: Amounts,
): Movement[] {
  const left = [...movements];
  for (const { amount } of others) {
    const index = left.findIndex((it) => it.amount.equals(amount));
    if (index >= 0) left.splice(index, 1);
  }
  return left;
}

function matchKind(
  { topUp, ...history }: TopUpHistory,
  kind: MovementKind,
  day: StatementDay,
  unreadUntil: Date | null,
): Difference | undefined {
  const { currency } = topUp.amount;
  const listed = history.stated.filter((it) => it.kind === kind);
  const posted = history.booked.filter((it) => it.kind === kind);
  const booked = sumOf(posted, currency);
  const foreign = listed.find(({ amount }) => amount.currency !== currency);
  if (foreign)
    return { verdict: 'amount_differs', kind, stated: foreign.amount, booked, lines: [foreign] };

  const lines = unpaired(listed, posted);
  const certain = listed.filter(({ isPending }) => !isPending);
  if (booked.isLessThan(sumOf(certain, currency))) {
    const verdict = unpaired(posted, listed).length > 0 ? 'amount_differs' : 'not_in_books';
    return { verdict, kind, stated: sumOf(certain, currency), booked, lines };
  }

  const { until } = postingsDueOn(day);
  const stated = sumOf(listed, currency);
  const due = sumOf(
    posted.filter(({ postedAt }) => postedAt < until),
    currency,
  );
  if (!stated.isLessThan(due)) return undefined;
  const difference = { kind, stated, booked: due, lines };
  if (unreadUntil && topUp.createdAt < unreadUntil) return { ...difference, verdict: 'undecided' };
  return { ...difference, verdict: lines.length > 0 ? 'amount_differs' : 'not_on_statement' };
}

/**
 * Compares a top-up's lines with its postings, in both directions. Neither need fall on the same day as
 * the other. Totals decide, because one posting may book several refunds that were heard of together.
 * Nothing is said to be missing while it could be on a statement that has not been read.
 */
export const matchTopUp = (
  history: TopUpHistory,
  day: StatementDay,
  unreadUntil: Date | null,
): Difference[] =>
  movementKinds.flatMap((kind) => matchKind(history, kind, day, unreadUntil) ?? []);
