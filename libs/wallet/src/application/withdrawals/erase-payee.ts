import type { AccountId } from '@tandian/kernel';
import type { WalletPorts } from '../ports';

export const erasePayee =
  ({ payees, withdrawals }: Pick<WalletPorts, 'payees' | 'withdrawals'>) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    await payees.erase(accountId);
    await withdrawals.updateEach(await withdrawals.findIdsOf(accountId), (it) => it.forgetPayee());
  };
