import type { Money, TopUpId, Wording } from '@tandian/kernel';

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
): Wording | undefined {
  if (provider !== topUp.provider)
    return {
      en: `reported by ${provider}, but started with ${topUp.provider}`,
      zh: `通知来自 ${provider}，但充值是通过 ${topUp.provider} 发起的`,
    };
  if (!toUs) return { en: 'paid to another payee', zh: '款项付给了其他收款方' };
  if (!amount.equals(topUp.amount))
    return {
      en: `${amount.toString()} reported, but ${topUp.amount.toString()} expected`,
      zh: `渠道通知的金额为 ${amount.toString()}，应为 ${topUp.amount.toString()}`,
    };
  return undefined;
}
