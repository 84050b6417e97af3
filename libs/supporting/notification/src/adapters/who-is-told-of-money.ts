import {
  debtEvents,
  financeEvents,
  topUpEvents,
  voucherEvents,
  walletEvents,
  withdrawalEvents,
} from '@tandian/contracts';
import type { Subscription } from '@tandian/events';
import type { NotificationPorts } from '../application/inbox';
import type { NoticeKind } from '../domain/notices';
import { telling, toHolder, toInfluencer, toMerchant } from './telling';

/** What a payee can do about each way in which a provider refuses a payout. */
const adviceAfter: Readonly<Record<string, NoticeKind>> = {
  payee_unknown: 'payout_payee_unknown',
  payee_unverified: 'payout_payee_unverified',
  payee_blocked: 'payout_payee_blocked',
  over_limit: 'payout_over_limit',
  under_limit: 'payout_under_limit',
};

/** Which event of the wallet is news to whom. */
export function whoIsToldOfMoney(ports: NotificationPorts): Subscription[] {
  const { on, toEveryRole, toFinance } = telling(ports);
  return [
    on(walletEvents.slotSettled, toInfluencer('reward_paid'), (it) => ({
      amount: it.reward,
      subjectId: it.taskId,
    })),
    on(topUpEvents.paid, toMerchant('balance_credited')),
    on(topUpEvents.reversed, toMerchant('balance_debited')),
    on(topUpEvents.restored, toMerchant('balance_credited')),
    on(voucherEvents.approved, (it) =>
      it.kind === 'write_off'
        ? []
        : toHolder(it.direction === 'credit' ? 'balance_credited' : 'balance_debited')(it),
    ),
    on(walletEvents.forfeited, toHolder('balance_forfeited')),
    on(debtEvents.incurred, toEveryRole('debt_incurred')),
    on(debtEvents.repaid, toEveryRole('debt_repaid')),
    on(debtEvents.writtenOff, toEveryRole('debt_written_off')),
    on(withdrawalEvents.paid, toHolder('withdrawal_paid')),
    on(withdrawalEvents.rejected, toHolder('withdrawal_returned')),
    on(withdrawalEvents.failed, (it) => {
      const advice = adviceAfter[it.failure ?? ''];
      return [...toHolder('withdrawal_returned')(it), ...(advice ? toHolder(advice)(it) : [])];
    }),
    on(financeEvents.payeeChanged, toEveryRole('payee_changed')),
    on(financeEvents.incidentRaised, toFinance('incident_raised')),
    on(financeEvents.discrepanciesFound, toFinance('books_wrong'), (it) => ({
      name: it.businessDate,
      count: it.count,
    })),
  ];
}
