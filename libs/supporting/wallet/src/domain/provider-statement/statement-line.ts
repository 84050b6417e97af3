import type { Money, TopUpId } from '@tandian/kernel';

/** The ways in which a top-up's money moves at its provider. */
export const movementKinds = [
  'payment',
  'refund',
  'failed_refund',
  'chargeback',
  'won_chargeback',
] as const;
export type MovementKind = (typeof movementKinds)[number];

/** Money that the provider says has moved. */
export interface StatedMovement {
  readonly kind: MovementKind;
  /** The name by which finance finds it in the provider's console. */
  readonly reference: string;
  readonly amount: Money;
  /** A payment by a method that takes days. It is listed when it starts, and may yet fail. */
  readonly isPending: boolean;
}

/** In minor units. Negative when the provider gives a fee back, as with a refund. */
export interface Fee {
  readonly amount: number;
  readonly currency: string;
}

/** A provider names our id, or its own for the payment, or both. Another system's payment has no id of ours. */
interface Origin {
  readonly topUpId: TopUpId | null;
  readonly paymentReference: string | null;
}

export interface StatementLine {
  /** Nothing for a line that is only a fee. */
  readonly movement: (StatedMovement & Origin) | null;
  readonly fee: Fee;
}

export interface StatementTotals {
  readonly lineCount: number;
  /** By currency. */
  readonly fees: ReadonlyMap<string, number>;
}

export const noLines: StatementTotals = { lineCount: 0, fees: new Map() };

export function withLines(
  totals: StatementTotals,
  lines: readonly StatementLine[],
): StatementTotals {
  const fees = new Map(totals.fees);
  for (const { fee } of lines) fees.set(fee.currency, (fees.get(fee.currency) ?? 0) + fee.amount);
  return { lineCount: totals.lineCount + lines.length, fees };
}
