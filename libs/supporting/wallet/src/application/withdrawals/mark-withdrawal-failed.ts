import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import { type HoldPorts, showWithdrawal } from './payout-holds';

export interface MarkWithdrawalFailedCommand {
  withdrawalId: WithdrawalId;
  note: string;
}

export const markWithdrawalFailed =
  (ports: HoldPorts) =>
  async ({ withdrawalId, note }: MarkWithdrawalFailedCommand): Promise<WithdrawalDto> => {
    const { state } = await ports.withdrawals.update(withdrawalId, (it) =>
      it.markFailed(note, ports.clock.now()),
    );
    return showWithdrawal(ports, state, 'staff');
  };
