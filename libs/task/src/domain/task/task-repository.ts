import type { AccountId, OrderId, Repository, StoreId, TaskId } from '@tandian/kernel';
import type { Task } from './task';

/** Refuses to save a task whose post another task has, with `content_already_used`. */
export interface TaskRepository extends Repository<Task, TaskId> {
  /** The task that waits for this code, else the last that used it. Refuses if there is neither. */
  getIdByCheckInCode(code: string, storeIds: readonly StoreId[]): Promise<TaskId>;
  findApplicationIds(offerId: OrderId): Promise<TaskId[]>;
  findIdsInvolving(accountId: AccountId): Promise<TaskId[]>;
}
