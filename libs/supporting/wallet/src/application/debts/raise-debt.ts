import type { AccountId } from '@tandian/kernel';
import type { Debt } from '../../domain/debt/debt';
import { walletsOf } from '../../domain/ledger/ledger-account';
import type { WalletPorts } from '../ports';

/** The step of every use case that makes a debt grow: what the person's wallets hold repays it at once. */
export function raiseDebt(
  { ledger, debts }: Pick<WalletPorts, 'ledger' | 'debts'>,
  accountId: AccountId,
  raise: (debt: Debt) => void,
): Promise<void> {
  const wallets = walletsOf(accountId);
  return ledger.whileLocked(wallets, async () => {
    await debts.update(accountId, raise);
    for (const wallet of wallets) {
      await ledger.withBalance(wallet, (balance) =>
        debts.update(accountId, (it) => it.repayFrom(wallet, balance)),
      );
    }
  });
}
