import { Money, type TopUpId } from '@tandian/kernel';

export const reversalCauses = ['refund', 'chargeback'] as const;
export type ReversalCause = (typeof reversalCauses)[number];

/** One refund or chargeback, of a provider that tells them apart. */
export interface Reversal {
  readonly reference: string;
  readonly cause: ReversalCause;
  readonly amount: Money;
  /** The money came back to us: the refund failed, or the chargeback was won. */
  readonly undone: boolean;
}

/** What a provider says of a top-up, whether it told us or we asked. */
export interface PaymentReport {
  readonly provider: string;
  readonly topUpId: TopUpId;
  readonly status: 'pending' | 'paid' | 'expired';
  readonly amount: Money;
  /** False when the money went to another merchant account at that provider. */
  readonly toUs: boolean;
  readonly reference: string | null;
  /** A running total, so that reports may repeat or come in any order. */
  readonly refunded?: Money;
  /** Some or all of them. Each counts once, by its reference. */
  readonly reversals?: readonly Reversal[];
}

/** Why a report cannot be about this top-up, if it cannot. */
export function mismatchOf(
  topUp: Pick<PaymentReport, 'provider' | 'amount'>,
  { provider, amount, toUs }: PaymentReport,
): string | undefined {
  if (provider !== topUp.provider)
    return `reported by ${provider}, but started with ${topUp.provider}`;
  if (!toUs) return 'paid to another payee';
  if (!amount.equals(topUp.amount))
    return `${amount.toString()} reported, but ${topUp.amount.toString()} expected`;
  return undefined;
}

export const sumOf = (reversals: readonly Reversal[], currency: string): Money =>
  reversals.reduce((sum, { amount }) => sum.plus(amount), Money.of(0, currency));
