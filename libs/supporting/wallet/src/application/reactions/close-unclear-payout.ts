import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WalletPorts } from '../ports';

export const closeUnclearPayout =
  ({ incidents }: Pick<WalletPorts, 'incidents'>) =>
  async ({ withdrawalId }: { withdrawalId: WithdrawalId }): Promise<void> => {
    await incidents.updateEach(await incidents.findOpenIdsAbout(withdrawalId), (it) =>
      it.notePayoutEnded(),
    );
  };
