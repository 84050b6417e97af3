import type { AccountId } from '@tandian/kernel';
import type { WalletPorts } from '../ports';

export const forgetName =
  ({ formerHolders, clock }: Pick<WalletPorts, 'formerHolders' | 'clock'>) =>
  async (id: AccountId): Promise<void> => {
    await formerHolders.update(id, (it) => it.forgetNameIfDue(clock.now()));
  };
