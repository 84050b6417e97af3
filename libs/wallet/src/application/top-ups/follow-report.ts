import { Incident } from '../../domain/incident/incident';
import {
  merchantWalletOf,
  mismatchOf,
  type PaymentReport,
  type TopUp,
} from '../../domain/top-up/top-up';
import type { WalletPorts } from '../ports';

export type ReportPorts = Pick<WalletPorts, 'topUps' | 'ledger' | 'incidents' | 'clock'>;

/** The step that notifications and polling share: credit what fits, and flag what does not. */
export async function followReport(
  { topUps, ledger, incidents, clock }: ReportPorts,
  { state }: TopUp,
  report: PaymentReport,
): Promise<TopUp> {
  const detail = mismatchOf(state, report);
  if (detail) {
    const finding = {
      kind: 'mismatch',
      provider: report.provider,
      topUpId: state.id,
      detail,
      about: `${state.id}:${detail}`,
    } as const;
    await incidents.addIfAbsent(Incident.raise(finding, clock.now()));
  }
  return ledger.withBalance(merchantWalletOf(state), (balance) =>
    topUps.update(state.id, (topUp) => topUp.follow(report, balance, clock.now())),
  );
}
