import {
  financeEvents,
  topUpEvents,
  voucherEvents,
  walletEvents,
  withdrawalEvents,
} from '@tandian/contracts';
import type { Subscription } from '@tandian/platform';
import type { NotificationPorts } from '../application/inbox';
import { telling, toHolder, toInfluencer, toMerchant } from './telling';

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
    on(voucherEvents.approved, (it) =>
      toHolder(it.direction === 'credit' ? 'balance_credited' : 'balance_debited')(it),
    ),
    on(withdrawalEvents.paid, toHolder('withdrawal_paid')),
    on(withdrawalEvents.rejected, toHolder('withdrawal_returned')),
    on(withdrawalEvents.failed, toHolder('withdrawal_returned')),
    on(financeEvents.payeeChanged, toEveryRole('payee_changed')),
    on(financeEvents.incidentRaised, toFinance('incident_raised'), (it) => ({ name: it.kind })),
    on(financeEvents.discrepanciesFound, toFinance('books_wrong'), (it) => ({
      name: it.businessDate,
      count: it.count,
    })),
  ];
}
