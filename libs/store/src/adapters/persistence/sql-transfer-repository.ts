import { transferEvents } from '@tandian/contracts';
import { idsWhere, type Prisma, type Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import type { AccountId, StoreId } from '@tandian/kernel';
import {
  deadlineColumns,
  deadlineFrom,
  rejectionColumns,
  rejectionFrom,
  SqlRepository,
  type Storage,
} from '@tandian/repositories';
import {
  Transfer,
  type TransferEvent,
  type TransferId,
  transferLifeCycle,
  type TransferRepository,
  type TransferState,
  type TransferStatus,
  TransferUnderWay,
} from '../../domain/transfer/transfer';
import type { StoreDatabase } from './store-database';

const toRow = ({ deadline, rejection, ...transfer }: TransferState): Rows.Transfer => ({
  ...transfer,
  ...deadlineColumns(deadline),
  ...rejectionColumns(rejection),
});

export const toTransferState = (row: Rows.Transfer): TransferState => ({
  id: row.id as TransferId,
  storeId: row.storeId as StoreId,
  storeName: row.storeName,
  fromId: row.fromId as AccountId,
  toId: row.toId as AccountId,
  status: row.status as TransferStatus,
  deadline: deadlineFrom(row),
  rejection: rejectionFrom(row),
  waitingSince: row.waitingSince,
  createdAt: row.createdAt,
});

const takeEvents = eventsOf(({ id, storeId, fromId, toId }: TransferState) => ({
  transferId: id,
  storeId,
  fromId,
  toId,
})).as<TransferEvent>({
  Offered: transferEvents.offered,
  DeadlineNear: transferEvents.deadlineNear,
  Accepted: transferEvents.accepted,
  Approved: transferEvents.approved,
  Rejected: transferEvents.rejected,
  Cancelled: transferEvents.cancelled,
  Expired: transferEvents.expired,
});

export const involving = (accountId: AccountId): Prisma.TransferWhereInput => ({
  OR: [{ fromId: accountId }, { toId: accountId }],
});

export class SqlTransferRepository
  extends SqlRepository<Transfer, Rows.Transfer, StoreDatabase>
  implements TransferRepository
{
  constructor(storage: Storage<StoreDatabase>) {
    super(storage, {
      table: 'store.transfer',
      subject: transferLifeCycle.subject,
      toRow,
      restore: (row) => Transfer.restore(toTransferState(row)),
      takeEvents,
      conflicts: { transfer_one_at_a_time: TransferUnderWay },
    });
  }

  findIds(filter: { storeId: StoreId } | { accountId: AccountId }): Promise<TransferId[]> {
    return idsWhere(
      this.client.transfer,
      'storeId' in filter ? { storeId: filter.storeId } : involving(filter.accountId),
    );
  }
}
