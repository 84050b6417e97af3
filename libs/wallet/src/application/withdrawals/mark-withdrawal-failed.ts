import type { WithdrawalId } from '../../domain/withdrawal/withdrawal';
import { toWithdrawalDto, type WithdrawalDto } from '../dto/withdrawal-dto';
import type { WalletPorts } from '../ports';

export interface MarkWithdrawalFailedCommand {
  withdrawalId: WithdrawalId;
  note: string;
}

export const markWithdrawalFailed =
  ({ withdrawals }: Pick<WalletPorts, 'withdrawals'>) =>
  async ({ withdrawalId, note }: MarkWithdrawalFailedCommand): Promise<WithdrawalDto> =>
    toWithdrawalDto(
      (await withdrawals.update(withdrawalId, (it) => it.markFailed(note))).state,
      'staff',
    );
