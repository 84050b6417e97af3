import { bookFunding, type Funding } from '../../domain/ledger/escrow';
import type { WalletPorts } from '../ports';

export const fundEscrow =
  ({ ledger }: Pick<WalletPorts, 'ledger'>) =>
  async (funding: Funding): Promise<Funding> => {
    const [posting, event] = bookFunding(funding);
    await ledger.post(posting, event);
    return { ...funding, amount: await ledger.amountPosted(posting.key) };
  };
