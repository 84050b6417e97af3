import type { Viewer } from '@tandian/kernel';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import { type HoldPorts, showWithdrawal } from './payout-holds';

export const cancelWithdrawal =
  (ports: HoldPorts) =>
  async ({
    withdrawalId,
    by,
  }: {
    withdrawalId: WithdrawalId;
    by: Viewer;
  }): Promise<WithdrawalDto> => {
    const { state } = await ports.withdrawals.update(withdrawalId, (it) => it.cancel(by));
    return showWithdrawal(ports, state, by.party);
  };
