import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import { type HoldPorts, showWithdrawal } from './payout-holds';

export interface MarkWithdrawalPaidCommand {
  withdrawalId: WithdrawalId;
}

export const markWithdrawalPaid =
  (ports: HoldPorts) =>
  async ({ withdrawalId }: MarkWithdrawalPaidCommand): Promise<WithdrawalDto> => {
    const { state } = await ports.withdrawals.update(withdrawalId, (it) =>
      it.markPaid(ports.clock.now()),
    );
    return showWithdrawal(ports, state, 'staff');
  };
