import type { Finding } from '../incident/incident';
import { mismatchOf, type PaymentReport, sumOf } from './payment-report';
import type { TopUpState } from './top-up';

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
    const detail = taken.isZero() ? mismatch : `${mismatch}; ${taken.toString()} taken back`;
    return [{ ...common, kind: 'mismatch', detail, about: `${topUp.id}:${detail}` }];
  }
  return reversals
    .filter(({ cause, undone }) => cause === 'chargeback' && undone)
    .map(({ reference, amount }) => ({
      ...common,
      kind: 'chargeback_won',
      amount,
      reference,
      detail: `${amount.toString()} given back by the provider, and not yet to the merchant`,
      about: reference,
    }));
}
