import type { WithdrawalId } from '../../domain/withdrawal/withdrawal';
import { toWithdrawalDto, type WithdrawalDto } from '../dto/withdrawal-dto';
import type { WalletPorts } from '../ports';

type Ports = Pick<WalletPorts, 'withdrawals' | 'clock'>;

export const approveWithdrawal =
  ({ withdrawals, clock }: Ports) =>
  async ({ withdrawalId }: { withdrawalId: WithdrawalId }): Promise<WithdrawalDto> =>
    toWithdrawalDto(
      (await withdrawals.update(withdrawalId, (it) => it.approve(clock.now()))).state,
      'staff',
    );

export const rejectWithdrawal =
  ({ withdrawals }: Ports) =>
  async ({
    withdrawalId,
    note,
  }: {
    withdrawalId: WithdrawalId;
    note: string;
  }): Promise<WithdrawalDto> =>
    toWithdrawalDto(
      (await withdrawals.update(withdrawalId, (it) => it.reject(note))).state,
      'staff',
    );
