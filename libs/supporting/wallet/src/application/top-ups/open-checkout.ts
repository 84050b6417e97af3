import type { TopUpId } from '@tandian/kernel';
import { Incident } from '../../domain/incident/incident';
import { type Checkout, paymentProvider } from '../gateways/providers';
import type { WalletPorts } from '../ports';

export const openCheckout =
  ({
    topUps,
    incidents,
    providers,
    clock,
  }: Pick<WalletPorts, 'topUps' | 'incidents' | 'providers' | 'clock'>) =>
  async ({ topUpId }: { topUpId: TopUpId }): Promise<Checkout> => {
    const topUp = await topUps.get(topUpId);
    topUp.assertPayable(clock.now());
    const provider = paymentProvider(providers, topUp.state.provider);
    const checkout = await provider.openCheckout(topUp.state);
    if ('url' in checkout) {
      await topUps.update(topUpId, (it) => it.noteCheckout(checkout.reference));
    } else if (checkout.problem === 'refused') {
      // Only the operator can mend this, and it meets every payer, so it is flagged once a day.
      const about = clock.now().toISOString().slice(0, 10);
      const finding = {
        kind: 'checkout_refused',
        provider: provider.name,
        topUpId,
        detail: checkout.error,
        about,
      } as const;
      await incidents.addIfAbsent(Incident.raise(finding, clock.now()));
    }
    return checkout;
  };
