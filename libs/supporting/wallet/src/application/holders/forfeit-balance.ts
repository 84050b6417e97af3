import type { Money } from '@tandian/kernel';
import { bookForfeit } from '../../domain/ledger/forfeit';
import { type Holder, walletOf } from '../../domain/ledger/ledger-account';
import type { WalletPorts } from '../ports';

export interface ForfeitBalanceCommand {
  holder: Holder;
  amount: Money;
}

export const forfeitBalance =
  ({ ledger }: Pick<WalletPorts, 'ledger'>) =>
  ({ holder, amount }: ForfeitBalanceCommand): Promise<void> =>
    ledger.withBalance(walletOf(holder), (balance) =>
      ledger.post(...bookForfeit(holder, amount, balance)),
    );
