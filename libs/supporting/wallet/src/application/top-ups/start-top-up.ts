import type { Money, Viewer } from '@tandian/kernel';
import { TopUp } from '../../domain/top-up/top-up';
import { type TopUpDto, toTopUpDto } from '../dto/payment-dto';
import { paymentProvider } from '../gateways/providers';
import type { WalletPorts } from '../ports';

export interface StartTopUpCommand {
  by: Viewer;
  amount: Money;
  provider?: string;
}

/** No provider hears of it until the payer opens `payUrl`, so no notification can outrun this commit. */
export const startTopUp =
  ({ topUps, holders, providers, payUrlOf, rules, clock }: WalletPorts) =>
  ({ by, amount, provider: named }: StartTopUpCommand): Promise<TopUpDto> =>
    holders.whileUnchanged([by.accountId], async () => {
      const merchant = await holders.get({ accountId: by.accountId, role: 'merchant' });
      const provider = paymentProvider(providers, named);
      const topUp = TopUp.start(merchant, amount, provider.name, rules, clock.now());
      provider.assertTakes(amount);
      await topUps.add(topUp);
      return toTopUpDto(topUp.state, 'merchant', payUrlOf);
    });
