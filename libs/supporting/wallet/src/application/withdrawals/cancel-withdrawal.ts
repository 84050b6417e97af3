import type { Holder } from '../../domain/ledger/ledger-account';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import { type HoldPorts, showWithdrawal } from './payout-holds';

export const cancelWithdrawal =
  (ports: HoldPorts) =>
  async ({
    withdrawalId,
    holder,
  }: {
    withdrawalId: WithdrawalId;
    holder: Holder;
  }): Promise<WithdrawalDto> => {
    const { state } = await ports.withdrawals.update(withdrawalId, (it) => it.cancel(holder));
    return showWithdrawal(ports, state, holder.role);
  };
