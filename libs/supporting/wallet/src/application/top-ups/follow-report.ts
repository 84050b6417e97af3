import { Incident } from '../../domain/incident/incident';
import { walletsOf } from '../../domain/ledger/ledger-account';
import type { PaymentReport } from '../../domain/top-up/payment-report';
import { merchantWalletOf, type TopUp } from '../../domain/top-up/top-up';
import { findingsIn } from '../../domain/top-up/top-up-findings';
import { raiseDebt } from '../debts/raise-debt';
import type { WalletPorts } from '../ports';
import { undoReversal } from './undo-reversal';

export type ReportPorts = Pick<WalletPorts, 'topUps' | 'ledger' | 'debts' | 'incidents' | 'clock'>;

/** The step that notifications, polling and the reconciliation share: book what fits, and flag the rest. */
export function followReport(
  ports: ReportPorts,
  { state }: TopUp,
  report: PaymentReport,
): Promise<TopUp> {
  const { topUps, ledger, incidents, clock } = ports;
  const { id, merchantId } = state;
  return ledger.whileLocked(walletsOf(merchantId), async () => {
    await topUps.update(id, (it) => it.followPayment(report, clock.now()));

    // The balance is read only now, because the payment may have gone to repay a debt.
    const topUp = await ledger.withBalance(merchantWalletOf(state), async (balance) => {
      let shortfall = balance.times(0);
      const reversed = await topUps.update(id, (it) => {
        shortfall = it.followReversals(report, balance);
      });
      if (!shortfall.isZero()) await raiseDebt(ports, merchantId, (it) => it.incur(shortfall));
      return reversed;
    });

    for (const { reference } of topUp.failedRefundsIn(report))
      await undoReversal(ports, id, reference);
    for (const finding of findingsIn(report, state))
      await incidents.addIfAbsent(Incident.raise(finding, clock.now()));
    return topUps.get(id);
  });
}
