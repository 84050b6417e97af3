import { addDays } from '@tandian/kernel';
import type { WalletRules } from '../wallet-rules';
import type { PayoutHold } from './payout-hold';
import { isUnpaid } from './withdrawal-life-cycle';
import type { WithdrawalState } from './withdrawal-state';

/** Customers are told the time after which the platform itself calls a withdrawal overdue. A hold has no known end. */
export const expectedPayout = (
  withdrawal: WithdrawalState,
  hold: PayoutHold | null,
  { daysToEscalate }: Pick<WalletRules, 'daysToEscalate'>,
): Date | null =>
  isUnpaid(withdrawal) && !hold && !withdrawal.stoppedAt
    ? addDays(withdrawal.createdAt, daysToEscalate)
    : null;
