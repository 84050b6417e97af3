import type { Finding } from '../incident/incident';
import { sumOf } from '../sum-of';
import { mismatchOf, type PaymentReport, type Reversal } from './payment-report';
import type { TopUpState } from './top-up';

export const chargebackWon = (
  { id, provider, merchantId }: TopUpState,
  { reference, amount }: Pick<Reversal, 'reference' | 'amount'>,
): Finding => ({
  kind: 'chargeback_won',
  provider,
  topUpId: id,
  accountId: merchantId,
  role: 'merchant',
  amount,
  reference,
  detail: `${amount.toString()} given back by the provider, and not yet to the merchant`,
  detailZh: `支付渠道已退回 ${amount.toString()}，尚未退还商家`,
  about: reference,
});

/** What finance must hear of a report: that it does not fit, or that a chargeback was won. */
export function findingsIn(report: PaymentReport, topUp: TopUpState): Finding[] {
  const { provider, refunded, reversals = [] } = report;
  const common = {
    provider,
    topUpId: topUp.id,
    accountId: topUp.merchantId,
    role: 'merchant',
  } as const;
  const mismatch = mismatchOf(topUp, report);
  if (mismatch) {
    // Nothing of such a report is booked, so money that it takes back is news too.
    const taken = refunded ?? sumOf(reversals, report.amount.currency);
    const detail = mismatch.en + (taken.isZero() ? '' : `; ${taken.toString()} taken back`);
    const detailZh = mismatch.zh + (taken.isZero() ? '' : `；渠道已扣回 ${taken.toString()}`);
    return [{ ...common, kind: 'mismatch', detail, detailZh, about: `${topUp.id}:${detail}` }];
  }
  return reversals
    .filter(({ cause, undone }) => cause === 'chargeback' && undone)
    .map((reversal) => chargebackWon(topUp, reversal));
}
