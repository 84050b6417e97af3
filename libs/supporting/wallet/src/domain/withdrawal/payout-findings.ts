import { addHours } from '@tandian/kernel';
import type { Finding } from '../incident/incident';
import type { WalletRules } from '../wallet-rules';
import type { PayoutReport } from './payout-report';
import type { WithdrawalState } from './withdrawal-state';

/** What finance must hear of a provider's transfer, once `report` has been followed. */
export function payoutFinding(
  { id, status, accountId, role, amount, payee, sentAt, lastError }: WithdrawalState,
  report: PayoutReport,
  { payoutUnclearHours }: WalletRules,
  now: Date,
): Finding | undefined {
  const common = { provider: payee.method, withdrawalId: id, accountId, role, amount, about: id };
  if (status === 'failed' && report.status === 'paid') {
    const detail = `${amount.toString()} was paid out, although it had been returned to the balance`;
    const detailZh = `${amount.toString()} 已退回余额，但渠道仍完成了打款`;
    return { ...common, kind: 'paid_after_return', detail, detailZh };
  }
  if (status === 'sent' && sentAt && addHours(sentAt, payoutUnclearHours) <= now) {
    const detail = `${amount.toString()} has neither arrived nor failed; last answer: ${lastError ?? report.status}`;
    const detailZh = `${amount.toString()} 既未到账也未失败，渠道最近的答复：${lastError ?? report.status}`;
    return { ...common, kind: 'payout_unclear', detail, detailZh };
  }
  return undefined;
}
