import { voucherEvents } from '@tandian/contracts';
import type { Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { Money } from '@tandian/kernel';
import type { WalletPorts } from '../../application/ports';
import type { Ledger } from '../../domain/ledger/ledger';
import {
  ReferenceAlreadyBooked,
  Voucher,
  type VoucherEvent,
  voucherLifeCycle,
  type VoucherState,
} from '../../domain/voucher/voucher';
import { SqlBookedRepository } from './sql-booked-repository';
import type { WalletPlatform } from './wallet-database';

export const toVoucherState = ({ currency, amount, ...row }: Rows.Voucher): VoucherState => ({
  ...(row as Omit<VoucherState, 'amount'>),
  amount: Money.of(amount, currency),
});

export const sqlVoucherRepository = (
  platform: WalletPlatform,
  ledger: Ledger,
): WalletPorts['vouchers'] =>
  new SqlBookedRepository<Voucher, Rows.Voucher>(platform, ledger, {
    table: 'wallet.voucher',
    subject: voucherLifeCycle.subject,
    toRow: ({ amount, ...voucher }) => ({
      ...voucher,
      currency: amount.currency,
      amount: BigInt(amount.amount),
    }),
    restore: (row) => Voucher.restore(toVoucherState(row)),
    takeEvents: eventsOf(({ id, kind, direction, accountId, role, amount }: VoucherState) => ({
      voucherId: id,
      kind,
      direction,
      accountId,
      role,
      amount,
    })).as<VoucherEvent>({
      Requested: voucherEvents.requested,
      Approved: voucherEvents.approved,
      Rejected: voucherEvents.rejected,
      LargeApproved: voucherEvents.largeApproved,
    }),
    conflicts: { voucher_reference: ReferenceAlreadyBooked },
  });
