import type { Money, TopUpId } from '@tandian/kernel';
import { Incident } from '../../domain/incident/incident';
import type { WalletPorts } from '../ports';

export interface TopUpReversed {
  topUpId: TopUpId;
  cause: string;
  amount: Money;
  shortfall: Money;
}

export const flagReversal =
  ({ topUps, incidents, clock }: Pick<WalletPorts, 'topUps' | 'incidents' | 'clock'>) =>
  async (
    { topUpId, cause, amount, shortfall }: TopUpReversed,
    { id }: { id: string },
  ): Promise<void> => {
    const { provider, merchantId: accountId } = (await topUps.get(topUpId)).state;
    const detail = `${amount.toString()} taken back, of which the balance did not cover ${shortfall.toString()}`;
    const detailZh = `渠道扣回 ${amount.toString()}，其中 ${shortfall.toString()} 因余额不足未能扣除`;
    const kind = cause === 'refund' ? 'refund' : 'chargeback';
    await incidents.addIfAbsent(
      Incident.raise(
        {
          kind,
          provider,
          topUpId,
          accountId,
          role: 'merchant',
          amount,
          detail,
          detailZh,
          about: id,
        },
        clock.now(),
      ),
    );
  };
