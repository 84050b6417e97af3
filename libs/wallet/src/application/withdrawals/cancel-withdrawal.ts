import type { Holder } from '../../domain/ledger/ledger-account';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal';
import { toWithdrawalDto, type WithdrawalDto } from '../dto/withdrawal-dto';
import type { WalletPorts } from '../ports';

export const cancelWithdrawal =
  ({ withdrawals }: Pick<WalletPorts, 'withdrawals'>) =>
  async ({
    withdrawalId,
    holder,
  }: {
    withdrawalId: WithdrawalId;
    holder: Holder;
  }): Promise<WithdrawalDto> =>
    toWithdrawalDto(
      (await withdrawals.update(withdrawalId, (it) => it.cancel(holder))).state,
      holder.role,
    );
