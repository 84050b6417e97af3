import type { AccountId } from '@tandian/kernel';
import type { WalletPorts } from '../ports';

/** After something that may have ended a hold, the account's transfers need not wait for their next check. */
export const resumePayouts =
  ({ withdrawals, clock }: Pick<WalletPorts, 'withdrawals' | 'clock'>) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    await withdrawals.updateEach(await withdrawals.findUnpaidIdsOf(accountId), (it) =>
      it.checkSoon(clock.now()),
    );
  };
