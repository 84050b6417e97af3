import { dueBy, idsWhere } from '@tandian/database';
import { type Job, sweep } from '@tandian/jobs';
import type { StorePorts } from '../../application/ports';
import type { TransferId } from '../../domain/transfer/transfer';
import type { StoreDatabase } from '../persistence/store-database';

export const transferDeadlines = (
  database: StoreDatabase,
  { transfers, clock }: Pick<StorePorts, 'transfers' | 'clock'>,
): Job =>
  sweep(
    'store.transfer-deadlines',
    (batch) =>
      idsWhere(database.client.transfer, { status: 'offered', ...dueBy(clock.now()) }, batch),
    (id: TransferId) => transfers.update(id, (transfer) => transfer.passTime(clock.now())),
  );
