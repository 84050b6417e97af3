import type { Money, Viewer } from '@tandian/kernel';
import { bookForfeit } from '../../domain/ledger/forfeit';
import { holderOf, walletOf } from '../../domain/ledger/ledger-account';
import type { WalletPorts } from '../ports';

export interface ForfeitBalanceCommand {
  by: Viewer;
  amount: Money;
}

export const forfeitBalance =
  ({ ledger }: Pick<WalletPorts, 'ledger'>) =>
  ({ by, amount }: ForfeitBalanceCommand): Promise<void> =>
    ledger.withBalance(walletOf(holderOf(by)), (balance) =>
      ledger.post(...bookForfeit(holderOf(by), amount, balance)),
    );
