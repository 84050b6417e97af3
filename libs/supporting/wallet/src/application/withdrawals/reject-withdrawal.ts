import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import { type HoldPorts, showWithdrawal } from './payout-holds';

export interface RejectWithdrawalCommand {
  withdrawalId: WithdrawalId;
  note: string;
}

export const rejectWithdrawal =
  (ports: HoldPorts) =>
  async ({ withdrawalId, note }: RejectWithdrawalCommand): Promise<WithdrawalDto> => {
    const { state } = await ports.withdrawals.update(withdrawalId, (it) => it.reject(note));
    return showWithdrawal(ports, state, 'staff');
  };
