import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import { type HoldPorts, showWithdrawal, updateUnderHold } from './payout-holds';

export interface ApproveWithdrawalCommand {
  withdrawalId: WithdrawalId;
}

export const approveWithdrawal =
  (ports: HoldPorts) =>
  async ({ withdrawalId }: ApproveWithdrawalCommand): Promise<WithdrawalDto> => {
    const { state } = await updateUnderHold(ports, withdrawalId, (it, hold) =>
      it.approve(hold, ports.clock.now()),
    );
    return showWithdrawal(ports, state, 'staff');
  };
