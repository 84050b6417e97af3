import type { Language, Viewer } from '@tandian/kernel';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalOutcomesDto } from '../dto/withdrawal-outcomes-dto';
import { actOnEach } from './act-on-each';
import { approveWithdrawal } from './approve-withdrawal';
import type { HoldPorts } from './payout-holds';

export interface ApproveWithdrawalsCommand {
  ids: readonly WithdrawalId[];
  by: Viewer;
  language: Language;
}

export const approveWithdrawals =
  (ports: HoldPorts) =>
  ({ ids, by, language }: ApproveWithdrawalsCommand): Promise<WithdrawalOutcomesDto> =>
    actOnEach(ports, ids, language, (withdrawalId) =>
      approveWithdrawal(ports)({ withdrawalId, by }),
    );
