import type { WithdrawalId } from '../../domain/withdrawal/withdrawal';
import { toWithdrawalDto, type WithdrawalDto } from '../dto/withdrawal-dto';
import type { WalletPorts } from '../ports';

type Ports = Pick<WalletPorts, 'withdrawals' | 'clock'>;

export const markWithdrawalPaid =
  ({ withdrawals, clock }: Ports) =>
  async ({ withdrawalId }: { withdrawalId: WithdrawalId }): Promise<WithdrawalDto> =>
    toWithdrawalDto(
      (await withdrawals.update(withdrawalId, (it) => it.markPaid(clock.now()))).state,
      'staff',
    );

export const markWithdrawalFailed =
  ({ withdrawals }: Ports) =>
  async ({
    withdrawalId,
    note,
  }: {
    withdrawalId: WithdrawalId;
    note: string;
  }): Promise<WithdrawalDto> =>
    toWithdrawalDto(
      (await withdrawals.update(withdrawalId, (it) => it.markFailed(note))).state,
      'staff',
    );
