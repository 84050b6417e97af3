import { Incident } from '../../domain/incident/incident';
import { payoutFinding } from '../../domain/withdrawal/payout-findings';
import type { PayoutReport } from '../../domain/withdrawal/payout-report';
import type { WithdrawalId, WithdrawalState } from '../../domain/withdrawal/withdrawal-state';
import type { WalletPorts } from '../ports';
import { type HoldPorts, updateUnderHold } from './payout-holds';

type Ports = HoldPorts & Pick<WalletPorts, 'providers' | 'incidents'>;

/**
 * Always asks before it sends. A call that timed out may have gone through, so only the provider's
 * word that it has never heard of the reference is a reason to send, and then under the same one.
 */
async function askOrSend(ports: Ports, withdrawal: WithdrawalState): Promise<PayoutReport> {
  const provider = ports.providers.alipayPayouts;
  if (!provider) throw new Error('A withdrawal waits for Alipay, which is no longer configured.');
  const known = await provider.ask(withdrawal);
  if (known.status !== 'not_found') return known;
  const transfer = { mayBegin: false };
  await updateUnderHold(ports, withdrawal.id, (it, hold) => {
    transfer.mayBegin = it.beginTransfer(hold, ports.clock.now());
  });
  return transfer.mayBegin ? provider.send(withdrawal) : known;
}

export const drivePayout =
  (ports: Ports) =>
  async (id: WithdrawalId): Promise<void> => {
    const { withdrawals, incidents, rules, clock } = ports;
    const askedAt = clock.now();
    const { state } = await updateUnderHold(ports, id, (it, hold) => it.beginCheck(hold, askedAt));
    if (!state.sentAt) return;

    async function follow(report: PayoutReport): Promise<void> {
      const followed = await withdrawals.update(id, (it) =>
        it.follow(report, rules, askedAt, clock.now()),
      );
      const finding = payoutFinding(followed.state, report, rules, clock.now());
      if (finding) await incidents.addIfAbsent(Incident.raise(finding, clock.now()));
    }

    const report = await askOrSend(ports, state).catch(async (error: unknown) => {
      await follow({
        status: 'unknown',
        error: error instanceof Error ? error.message : String(error),
      });
      throw error;
    });
    await follow(report);
  };
