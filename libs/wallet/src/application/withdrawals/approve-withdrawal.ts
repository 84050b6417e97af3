import type { WithdrawalId } from '../../domain/withdrawal/withdrawal';
import { toWithdrawalDto, type WithdrawalDto } from '../dto/withdrawal-dto';
import type { WalletPorts } from '../ports';

export interface ApproveWithdrawalCommand {
  withdrawalId: WithdrawalId;
}

export const approveWithdrawal =
  ({ withdrawals, clock }: Pick<WalletPorts, 'withdrawals' | 'clock'>) =>
  async ({ withdrawalId }: ApproveWithdrawalCommand): Promise<WithdrawalDto> =>
    toWithdrawalDto(
      (await withdrawals.update(withdrawalId, (it) => it.approve(clock.now()))).state,
      'staff',
    );
