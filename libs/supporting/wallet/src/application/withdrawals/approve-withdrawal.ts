import type { Viewer } from '@tandian/kernel';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import { findSigners } from './find-signers';
import { type HoldPorts, showWithdrawal, updateUnderHold } from './payout-holds';

export interface ApproveWithdrawalCommand {
  withdrawalId: WithdrawalId;
  by: Viewer;
}

export const approveWithdrawal =
  (ports: HoldPorts) =>
  async ({ by, withdrawalId }: ApproveWithdrawalCommand): Promise<WithdrawalDto> => {
    const signers = await findSigners(ports, withdrawalId, by);
    const { state } = await updateUnderHold(ports, withdrawalId, (it, hold) =>
      it.approve(hold, ports.clock.now(), signers),
    );
    return showWithdrawal(ports, state, 'staff');
  };
