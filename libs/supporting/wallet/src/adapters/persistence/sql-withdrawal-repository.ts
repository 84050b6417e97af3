import { withdrawalEvents } from '@tandian/contracts';
import { idsWhere, type Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { type AccountId, Money } from '@tandian/kernel';
import type { Cipher } from '@tandian/runtime';
import { sealedSearchIndex, type SearchIndex } from '@tandian/search';
import type { Ledger } from '../../domain/ledger/ledger';
import type { Holder } from '../../domain/ledger/ledger-account';
import type { PayoutFailure } from '../../domain/withdrawal/payout-report';
import { Withdrawal, type WithdrawalRepository } from '../../domain/withdrawal/withdrawal';
import { unpaidStatuses, withdrawalLifeCycle } from '../../domain/withdrawal/withdrawal-life-cycle';
import type {
  BatchId,
  WithdrawalEvent,
  WithdrawalId,
  WithdrawalState,
  WithdrawalStatus,
} from '../../domain/withdrawal/withdrawal-state';
import { SqlBookedRepository } from './sql-booked-repository';
import { openPayee, openPayeeAsStored, sealPayee } from './sql-payee-repository';
import type { WalletPlatform } from './wallet-database';

export const toWithdrawalState = (cipher: Cipher, row: Rows.Withdrawal): WithdrawalState => ({
  id: row.id as WithdrawalId,
  accountId: row.accountId as AccountId,
  role: row.role as Holder['role'],
  status: row.status as WithdrawalStatus,
  amount: Money.of(row.amount, row.currency),
  // A transfer that the provider has been told of must be repeated to the letter.
  payee: (row.attemptedAt ? openPayeeAsStored : openPayee)(cipher, row.accountId, row.payee),
  proposerId: row.proposerId as AccountId | null,
  batchId: row.batchId as BatchId | null,
  note: row.note,
  checkAt: row.checkAt,
  failure: row.failure as PayoutFailure | null,
  lastError: row.lastError,
  attemptedAt: row.attemptedAt,
  stoppedAt: row.stoppedAt,
  byHandFrom: row.byHandFrom,
  createdAt: row.createdAt,
  sentAt: row.sentAt,
  paidAt: row.paidAt,
});

export const withdrawalSearch = (cipher: Cipher): SearchIndex<Rows.Withdrawal> =>
  sealedSearchIndex<Rows.Withdrawal>(cipher, 'wallet.withdrawal', 'payee', (row) => {
    const { name, bank } = openPayeeAsStored(cipher, row.accountId, row.payee).reveal();
    return [name, bank];
  });

const takeEvents = eventsOf(({ id, accountId, role, amount }: WithdrawalState) => ({
  withdrawalId: id,
  accountId,
  role,
  amount,
})).as<WithdrawalEvent>({
  Requested: withdrawalEvents.requested,
  Proposed: withdrawalEvents.proposed,
  Approved: withdrawalEvents.approved,
  Rejected: withdrawalEvents.rejected,
  Cancelled: withdrawalEvents.cancelled,
  Sent: withdrawalEvents.sent,
  Stopped: withdrawalEvents.stopped,
  Paid: withdrawalEvents.paid,
  Failed: withdrawalEvents.failed,
});

export class SqlWithdrawalRepository
  extends SqlBookedRepository<Withdrawal, Rows.Withdrawal>
  implements WithdrawalRepository
{
  readonly #cipher: Cipher;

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
      search: withdrawalSearch(platform.cipher),
    });
    this.#cipher = platform.cipher;
  }

  async findForBank(
    after: WithdrawalId | undefined,
    limit: number,
  ): Promise<Pick<WithdrawalState, 'id' | 'accountId'>[]> {
    const rows = await this.client.withdrawal.findMany({
      where: { status: 'approved', method: 'bank', ...(after && { id: { gt: after } }) },
      select: { id: true, accountId: true },
      orderBy: { id: 'asc' },
      take: limit,
    });
    return rows as Pick<WithdrawalState, 'id' | 'accountId'>[];
  }

  async findInBatch(batchId: BatchId): Promise<WithdrawalState[]> {
    const rows = await this.client.withdrawal.findMany({
      where: { batchId },
      orderBy: { id: 'asc' },
    });
    return rows.map((row) => toWithdrawalState(this.#cipher, row));
  }

  findUnpaidIdsOf(accountId: AccountId): Promise<WithdrawalId[]> {
    return idsWhere(this.client.withdrawal, { accountId, status: { in: [...unpaidStatuses] } });
  }

  findIdsOf(accountId: AccountId): Promise<WithdrawalId[]> {
    return idsWhere(this.client.withdrawal, { accountId });
  }
}
