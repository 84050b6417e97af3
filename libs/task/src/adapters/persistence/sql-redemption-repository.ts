import { redemptionEvents } from '@tandian/contracts';
import type { Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { type AccountId, Money, type OrderId, type StoreId, type TaskId } from '@tandian/kernel';
import { SqlRepository, type Storage } from '@tandian/repositories';
import {
  type CodeHolder,
  Redemption,
  type RedemptionEvent,
  type RedemptionId,
  redemptionLifeCycle,
  type RedemptionRepository,
  type RedemptionState,
} from '../../domain/redemption/redemption';
import type { TaskDatabase } from './task-database';

const toRow = ({ bill, ...redemption }: RedemptionState): Rows.Redemption => ({
  ...redemption,
  bill: BigInt(bill.amount),
  currency: bill.currency,
});

export const toRedemptionState = (row: Rows.Redemption): RedemptionState => ({
  id: row.id as RedemptionId,
  status: row.status as RedemptionState['status'],
  taskId: row.taskId as TaskId,
  orderId: row.orderId as OrderId,
  merchantId: row.merchantId as AccountId,
  storeId: row.storeId as StoreId,
  influencerId: row.influencerId as AccountId,
  bill: Money.of(row.bill, row.currency),
  enteredBy: row.enteredBy as AccountId,
  enteredAt: row.enteredAt,
});

const takeEvents = eventsOf((state: RedemptionState) => ({
  ...state,
  redemptionId: state.id,
})).as<RedemptionEvent>({ Counted: redemptionEvents.counted, Undone: redemptionEvents.undone });

export class SqlRedemptionRepository
  extends SqlRepository<Redemption, Rows.Redemption, TaskDatabase>
  implements RedemptionRepository
{
  constructor(storage: Storage<TaskDatabase>) {
    super(storage, {
      table: 'task.redemption',
      subject: redemptionLifeCycle.subject,
      toRow,
      restore: (row) => Redemption.restore(toRedemptionState(row)),
      takeEvents,
    });
  }

  findHoldersOf(code: string): Promise<CodeHolder[]> {
    return this.storage.database.query`
      SELECT task.id AS "taskId", task.merchant_id AS "merchantId", task.store_id::text || ARRAY(
        SELECT store_id::text FROM task.offer AS other WHERE other.campaign_id = offer.campaign_id
      ) AS "storeIds"
      FROM task.task JOIN task.offer ON offer.id = offer_id WHERE customer_code = ${code} ORDER BY task.id DESC`;
  }
}
