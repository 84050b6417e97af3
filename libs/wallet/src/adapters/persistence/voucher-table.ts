import { voucherEvents } from '@tandian/contracts';
import { Money } from '@tandian/kernel';
import { eventsOf, type Rows } from '@tandian/platform';
import type { WalletPorts } from '../../application/ports';
import type { Ledger } from '../../domain/ledger/posting';
import {
  ReferenceAlreadyBooked,
  Voucher,
  type VoucherEvent,
  voucherLifeCycle,
  type VoucherState,
} from '../../domain/voucher/voucher';
import { BookedTable } from './booked-table';
import type { WalletPlatform } from './wallet-database';

export const toVoucherState = ({ currency, amount, ...row }: Rows.Voucher): VoucherState => ({
  ...(row as Omit<VoucherState, 'amount'>),
  amount: Money.of(amount, currency),
});

export const voucherTable = (platform: WalletPlatform, ledger: Ledger): WalletPorts['vouchers'] =>
  new BookedTable<Voucher, Rows.Voucher>(platform, ledger, {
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
    }),
    conflicts: { voucher_reference: ReferenceAlreadyBooked },
  });
