import type { WithdrawalId } from '../../domain/withdrawal/withdrawal';
import { toWithdrawalDto, type WithdrawalDto } from '../dto/withdrawal-dto';
import type { WalletPorts } from '../ports';

export interface RejectWithdrawalCommand {
  withdrawalId: WithdrawalId;
  note: string;
}

export const rejectWithdrawal =
  ({ withdrawals }: Pick<WalletPorts, 'withdrawals'>) =>
  async ({ withdrawalId, note }: RejectWithdrawalCommand): Promise<WithdrawalDto> =>
    toWithdrawalDto(
      (await withdrawals.update(withdrawalId, (it) => it.reject(note))).state,
      'staff',
    );
