import type { TopUpId } from '@tandian/kernel';
import { paymentProvider } from '../gateways/providers';
import type { WalletPorts } from '../ports';

export const openCheckout =
  ({ topUps, providers, clock }: Pick<WalletPorts, 'topUps' | 'providers' | 'clock'>) =>
  async ({ topUpId }: { topUpId: TopUpId }): Promise<{ url: string }> => {
    const topUp = await topUps.get(topUpId);
    topUp.assertPayable(clock.now());
    const { url, reference } = await paymentProvider(providers, topUp.state.provider).openCheckout(
      topUp.state,
    );
    await topUps.update(topUpId, (it) => it.noteCheckout(reference));
    return { url };
  };
