import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalDto } from '../dto/withdrawal-dto';
import { type HoldPorts, showWithdrawal } from './payout-holds';

export interface StopWithdrawalCommand {
  withdrawalId: WithdrawalId;
  note: string;
}

export const stopWithdrawal =
  (ports: HoldPorts) =>
  async ({ withdrawalId, note }: StopWithdrawalCommand): Promise<WithdrawalDto> => {
    const { withdrawals, rules, clock } = ports;
    const { state } = await withdrawals.update(withdrawalId, (it) =>
      it.stop(note, rules, clock.now()),
    );
    return showWithdrawal(ports, state, 'staff');
  };
