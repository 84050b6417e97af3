import type { Money } from '@tandian/kernel';
import { type VoucherState, willCreditWallet } from '../voucher/voucher';

/** All that is in a person's ledger accounts, or may yet arrive there. */
export interface Holdings {
  /** In wallets, in escrow, and being withdrawn. */
  readonly total: Money;
  readonly hasRewardOnItsWay: boolean;
  readonly hasPendingTopUp: boolean;
  readonly vouchers: readonly VoucherState[];
}

/**
 * An account is not deleted while it has money, or money may yet reach it, since nobody could take that
 * out. A debt is no reason to keep a person's data, so it does not count.
 */
export const blocksDeletion = ({
  total,
  hasRewardOnItsWay,
  hasPendingTopUp,
  vouchers,
}: Holdings): boolean =>
  !total.isZero() || hasRewardOnItsWay || hasPendingTopUp || vouchers.some(willCreditWallet);
