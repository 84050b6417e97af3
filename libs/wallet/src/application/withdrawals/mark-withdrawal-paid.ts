import type { WithdrawalId } from '../../domain/withdrawal/withdrawal';
import { toWithdrawalDto, type WithdrawalDto } from '../dto/withdrawal-dto';
import type { WalletPorts } from '../ports';

export interface MarkWithdrawalPaidCommand {
  withdrawalId: WithdrawalId;
}

export const markWithdrawalPaid =
  ({ withdrawals, clock }: Pick<WalletPorts, 'withdrawals' | 'clock'>) =>
  async ({ withdrawalId }: MarkWithdrawalPaidCommand): Promise<WithdrawalDto> =>
    toWithdrawalDto(
      (await withdrawals.update(withdrawalId, (it) => it.markPaid(clock.now()))).state,
      'staff',
    );
