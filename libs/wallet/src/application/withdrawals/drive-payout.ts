import type { WithdrawalId } from '../../domain/withdrawal/withdrawal';
import type { WalletPorts } from '../ports';

/**
 * Always asks before it sends. A call that timed out may have gone through, so only the provider's
 * word that it has never heard of the reference is a reason to send, and then under the same one.
 */
export const drivePayout =
  ({
    withdrawals,
    providers: { alipayPayouts: provider },
    clock,
  }: Pick<WalletPorts, 'withdrawals' | 'providers' | 'clock'>) =>
  async (id: WithdrawalId): Promise<void> => {
    const { state } = await withdrawals.update(id, (it) => it.beginCheck(clock.now()));
    if (!provider) throw new Error('A withdrawal waits for Alipay, which is no longer configured.');
    const known = await provider.ask(state);
    const report =
      known.status === 'not_found' && state.status === 'sent' ? await provider.send(state) : known;
    await withdrawals.update(id, (it) => it.follow(report, clock.now()));
  };
