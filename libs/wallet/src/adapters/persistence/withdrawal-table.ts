import { withdrawalEvents } from '@tandian/contracts';
import { type AccountId, Money } from '@tandian/kernel';
import { type Cipher, eventsOf, idsWhere, type Rows } from '@tandian/platform';
import type { Holder } from '../../domain/ledger/ledger-account';
import type { Ledger } from '../../domain/ledger/posting';
import {
  type BatchId,
  Withdrawal,
  type WithdrawalEvent,
  type WithdrawalId,
  withdrawalLifeCycle,
  type WithdrawalRepository,
  type WithdrawalState,
  type WithdrawalStatus,
} from '../../domain/withdrawal/withdrawal';
import { BookedTable } from './booked-table';
import { openPayee, sealPayee } from './payee-table';
import type { WalletPlatform } from './wallet-database';

export const toWithdrawalState = (cipher: Cipher, row: Rows.Withdrawal): WithdrawalState => ({
  id: row.id as WithdrawalId,
  accountId: row.accountId as AccountId,
  role: row.role as Holder['role'],
  status: row.status as WithdrawalStatus,
  amount: Money.of(row.amount, row.currency),
  payee: openPayee(cipher, row.accountId, row.payee),
  batchId: row.batchId as BatchId | null,
  note: row.note,
  checkAt: row.checkAt,
  createdAt: row.createdAt,
  paidAt: row.paidAt,
});

const takeEvents = eventsOf(({ id, accountId, role, amount }: WithdrawalState) => ({
  withdrawalId: id,
  accountId,
  role,
  amount,
})).as<WithdrawalEvent>({
  Requested: withdrawalEvents.requested,
  Approved: withdrawalEvents.approved,
  Rejected: withdrawalEvents.rejected,
  Cancelled: withdrawalEvents.cancelled,
  Sent: withdrawalEvents.sent,
  Paid: withdrawalEvents.paid,
  Failed: withdrawalEvents.failed,
});

export class WithdrawalTable
  extends BookedTable<Withdrawal, Rows.Withdrawal>
  implements WithdrawalRepository
{
  constructor(platform: WalletPlatform, ledger: Ledger) {
    super(platform, ledger, {
      table: 'wallet.withdrawal',
      subject: withdrawalLifeCycle.subject,
      toRow: ({ amount, payee, ...withdrawal }) => ({
        ...withdrawal,
        currency: amount.currency,
        amount: BigInt(amount.amount),
        method: payee.method,
        payee: sealPayee(platform.cipher, withdrawal.accountId, payee),
      }),
      restore: (row) => Withdrawal.restore(toWithdrawalState(platform.cipher, row)),
      takeEvents,
    });
  }

  findIdsForBank(limit: number): Promise<WithdrawalId[]> {
    return idsWhere(
      this.client.withdrawal,
      { status: 'approved', method: 'bank' },
      { after: undefined, limit },
    );
  }

  findIdsOf(accountId: AccountId): Promise<WithdrawalId[]> {
    return idsWhere(this.client.withdrawal, { accountId });
  }
}
