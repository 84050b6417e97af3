import { internalEvent, taskEvents, values } from '@tandian/contracts';
import type { AccountId, OrderId, StoreId, TaskId } from '@tandian/kernel';
import {
  AggregateTable,
  eventsOf,
  idsWhere,
  type Rows,
  type Storage,
  listOf,
} from '@tandian/platform';
import { ContentAlreadyUsed } from '../../domain/task/content';
import { Task } from '../../domain/task/task';
import type { TaskEvent } from '../../domain/task/task-events';
import { taskLifeCycle } from '../../domain/task/task-life-cycle';
import type { TaskRepository } from '../../domain/task/task-repository';
import type { TaskState } from '../../domain/task/task-state';
import { UnknownCheckInCode } from '../../domain/task/visit';
import type { TaskDatabase } from './task-database';
import { toTaskRow, toTaskState } from './task-mapper';

export const taskStoppedRunning = internalEvent('task.stopped_running', {
  influencerId: values.accountId,
});

const takeEvents = eventsOf(({ id, offerId, merchantId, storeId, influencerId }: TaskState) => ({
  taskId: id,
  orderId: offerId,
  merchantId,
  storeId,
  influencerId,
})).as<TaskEvent>({
  Applied: taskEvents.applied,
  Claimed: taskEvents.claimed,
  Picked: taskEvents.picked,
  Booked: taskEvents.booked,
  Visited: taskEvents.visited,
  DraftSubmitted: taskEvents.draftSubmitted,
  DraftApproved: taskEvents.draftApproved,
  DraftChangesRequested: taskEvents.draftChangesRequested,
  Submitted: taskEvents.submitted,
  LinkCorrected: taskEvents.linkCorrected,
  LinkResolved: taskEvents.linkResolved,
  LinkFlagged: taskEvents.linkFlagged,
  ChangesRequested: taskEvents.changesRequested,
  Approved: taskEvents.approved,
  Rejected: taskEvents.rejected,
  Disputed: taskEvents.disputed,
  EvidenceGiven: taskEvents.evidenceGiven,
  DisputeResolved: taskEvents.disputeResolved,
  Completed: taskEvents.completed,
  Ended: taskEvents.ended,
  DeadlineNear: taskEvents.deadlineNear,
  Rated: taskEvents.rated,
  ResultsReported: taskEvents.resultsReported,
  TakedownReported: taskEvents.takedownReported,
  TakedownConfirmed: taskEvents.takedownConfirmed,
  TakedownDismissed: taskEvents.takedownDismissed,
  StoppedRunning: taskStoppedRunning,
});

export interface Pair {
  readonly offerId: OrderId;
  readonly influencerId: AccountId;
}

export class TaskTable
  extends AggregateTable<Task, Rows.Task, TaskDatabase>
  implements TaskRepository
{
  constructor(storage: Storage<TaskDatabase>) {
    super(storage, {
      table: 'task.task',
      subject: taskLifeCycle.subject,
      toRow: toTaskRow,
      restore: (row) => Task.restore(toTaskState(row)),
      takeEvents,
      conflicts: { task_post_key_key: ContentAlreadyUsed, task_pasted_key_key: ContentAlreadyUsed },
    });
  }

  async getIdByCheckInCode(code: string, storeIds: readonly StoreId[]): Promise<TaskId> {
    const [row] = await this.storage.database.query<{ id: TaskId }[]>`
      SELECT id FROM task.task WHERE store_id = ANY(${listOf(storeIds)}) AND check_in_code = ${code}
      ORDER BY status = 'claimed' DESC, id DESC LIMIT 1`;
    if (!row) throw UnknownCheckInCode();
    return row.id;
  }

  findApplicationIds(offerId: OrderId): Promise<TaskId[]> {
    return idsWhere(this.client.task, { offerId, status: 'applied' });
  }

  findIdsInvolving(accountId: AccountId): Promise<TaskId[]> {
    return idsWhere(this.client.task, {
      OR: [{ influencerId: accountId }, { merchantId: accountId }],
    });
  }

  /** The tasks that any of these influencers already have on the offer that goes with them. */
  findPairs(pairs: readonly Pair[]): Promise<(Pair & { id: TaskId })[]> {
    const offerIds = pairs.map(({ offerId }) => offerId);
    const influencerIds = pairs.map(({ influencerId }) => influencerId);
    return this.storage.database.query`
      SELECT id, pair.offer_id AS "offerId", pair.influencer_id AS "influencerId"
      FROM unnest(${offerIds}::uuid[], ${influencerIds}::uuid[]) AS pair (offer_id, influencer_id),
      LATERAL (
        SELECT id FROM task.task WHERE (offer_id, influencer_id) = (pair.offer_id, pair.influencer_id) LIMIT 1
      ) AS earlier`;
  }
}
