import type { Viewer } from '@tandian/kernel';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import { findSigners } from './find-signers';
import { type HoldPorts, showWithdrawal } from './payout-holds';

export interface MarkWithdrawalFailedCommand {
  withdrawalId: WithdrawalId;
  by: Viewer;
  note: string;
}

export const markWithdrawalFailed =
  (ports: HoldPorts) =>
  async ({ by, withdrawalId, note }: MarkWithdrawalFailedCommand): Promise<WithdrawalDto> => {
    const signers = await findSigners(ports, withdrawalId, by);
    const { state } = await ports.withdrawals.update(withdrawalId, (it) =>
      it.markFailed(note, ports.clock.now(), signers),
    );
    return showWithdrawal(ports, state, 'staff');
  };
