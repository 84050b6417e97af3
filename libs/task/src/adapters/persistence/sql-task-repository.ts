import type { ContentLink } from '@tandian/content-links';
import { internalEvent, taskEvents, values } from '@tandian/contracts';
import { groupedListLookup, idsWhere, listOf, type Prisma, type Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import type { AccountId, ChannelId, OrderId, StoreId, TaskId } from '@tandian/kernel';
import { BatchedSqlRepository, type Storage } from '@tandian/repositories';
import { z } from 'zod';
import { type BranchTask, limitsBranches } from '../../domain/allocation/branches';
import { type Claimant, type RelatedTask, relatedTo } from '../../domain/allocation/eligibility';
import type { OfferState } from '../../domain/offer/offer';
import { ContentAlreadyUsed } from '../../domain/task/content';
import type { ContentUse } from '../../domain/task/content-use';
import { Task } from '../../domain/task/task';
import type { TaskEvent } from '../../domain/task/task-events';
import { taskLifeCycle } from '../../domain/task/task-life-cycle';
import type { TaskRepository } from '../../domain/task/task-repository';
import type { TaskState } from '../../domain/task/task-state';
import { unfinishedStatuses } from '../../domain/task/task-status';
import { UnknownCheckInCode } from '../../domain/task/visit';
import type { TaskDatabase } from './task-database';
import { digestOf, streamColumn, toTaskRow, toTaskState } from './task-mapper';

export const taskStoppedRunning = internalEvent('task.stopped_running', {
  influencerId: values.accountId,
});

export const awaitedPostPaid = internalEvent('task.awaited_post_paid', { taskId: values.taskId });

export const taskReleasedPost = internalEvent('task.released_post', {
  taskId: values.taskId,
  influencerId: values.accountId,
  wasAnothers: z.boolean(),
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
  BookingConfirmed: taskEvents.bookingConfirmed,
  TimeProposed: taskEvents.timeProposed,
  VisitConfirmed: taskEvents.visitConfirmed,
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
  ResultsShown: taskEvents.resultsShown,
  ResultsConfirmed: taskEvents.resultsConfirmed,
  ResultsDismissed: taskEvents.resultsDismissed,
  TakedownReported: taskEvents.takedownReported,
  TakedownConfirmed: taskEvents.takedownConfirmed,
  TakedownDismissed: taskEvents.takedownDismissed,
  TakedownAnswered: taskEvents.takedownAnswered,
  StoreReported: taskEvents.storeReported,
  StoreReportUpheld: taskEvents.storeReportUpheld,
  StoreReportDismissed: taskEvents.storeReportDismissed,
  Excused: taskEvents.excused,
  Paused: taskEvents.paused,
  Resumed: taskEvents.resumed,
  PostAwaited: taskEvents.postAwaited,
  PostFreed: taskEvents.postFreed,
  PostLost: taskEvents.postLost,
  PostClaimedByAnother: taskEvents.postClaimedByAnother,
  ChannelRevoked: taskEvents.channelRevoked,
  StoppedRunning: taskStoppedRunning,
  PostReleased: taskReleasedPost,
  AwaitedPostPaid: awaitedPostPaid,
});

const involving = (accountId: AccountId): Prisma.TaskWhereInput => ({
  OR: [{ influencerId: accountId }, { merchantId: accountId }],
});
const unfinished = { status: { in: [...unfinishedStatuses] } };

export interface Pair {
  readonly offerId: OrderId;
  readonly influencerId: AccountId;
}

type UseRow = Omit<ContentUse, 'stream'> & Pick<Rows.Task, 'stream'> & { key: string };

export class SqlTaskRepository
  extends BatchedSqlRepository<Task, Rows.Task, TaskDatabase>
  implements TaskRepository
{
  readonly #findUses = groupedListLookup(this.storage.database, async (keys: string[]) => {
    const rows = await this.storage.database.query<UseRow[]>`
      SELECT key, used.* FROM unnest(${listOf(keys, 'text')}) AS key, LATERAL (
        SELECT id AS "taskId", status, stream FROM task.task
        WHERE post_key = key OR pasted_key = key OR room_key = key OFFSET 0
      ) AS used`;
    const usesOf = (key: string): ContentUse[] =>
      rows
        .filter((row) => row.key === key)
        .map(({ taskId, status, stream }) => ({
          taskId,
          status,
          stream: streamColumn.read(stream),
        }));
    return new Map(keys.map((key) => [key, usesOf(key)]));
  });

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

  findIdsInvolving(accountId: AccountId, after: TaskId | null, limit: number): Promise<TaskId[]> {
    return idsWhere(this.client.task, involving(accountId), { after: after ?? undefined, limit });
  }

  findIdsOfChannel(influencerId: AccountId, channelId: ChannelId): Promise<TaskId[]> {
    return idsWhere(this.client.task, {
      influencerId,
      channel: { path: ['id'], equals: channelId },
    });
  }

  findUnfinishedIdsInvolving(accountId: AccountId): Promise<TaskId[]> {
    return idsWhere(this.client.task, { ...involving(accountId), ...unfinished });
  }

  findIdsUnfinishedAt(time: Date, offerIds: readonly OrderId[]): Promise<TaskId[]> {
    return idsWhere(this.client.task, {
      offerId: { in: [...offerIds] },
      OR: [unfinished, { statusSince: { gte: time } }],
    });
  }

  findIdsAwaiting(awaitedTaskId: TaskId): Promise<TaskId[]> {
    return idsWhere(this.client.task, { awaitedTaskId });
  }

  async findRelated(offerIds: readonly OrderId[], claimant: Claimant): Promise<RelatedTask[]> {
    const claims = offerIds.map((offerId) => ({ offerId, claimant }));
    return relatedTo(claimant, await this.findRelatedToAny(claims));
  }

  /** In one statement for a whole group of claims. `relatedTo` picks out each claimant's. */
  findRelatedToAny(
    claims: readonly { offerId: OrderId; claimant: Claimant }[],
  ): Promise<RelatedTask[]> {
    const sought = claims.flatMap(({ offerId, claimant: { channels, formerIds } }) => [
      ...channels.map(({ profileKey }) => ({ offerId, profileKey, formerId: null })),
      ...formerIds.map((formerId) => ({ offerId, profileKey: null, formerId })),
    ]);
    return this.storage.database.query`
      SELECT sought.offer_id AS "offerId", influencer_id AS "influencerId", related.profile_key AS "profileKey"
      FROM unnest(
        ${sought.map((it) => it.offerId)}::uuid[], ${sought.map((it) => it.profileKey)}::text[], ${sought.map((it) => it.formerId)}::uuid[]
      ) AS sought (offer_id, profile_key, former_id),
      LATERAL (
        SELECT influencer_id, profile_key FROM task.task WHERE offer_id = sought.offer_id AND profile_key = sought.profile_key
        UNION ALL
        SELECT influencer_id, profile_key FROM task.task WHERE offer_id = sought.offer_id AND influencer_id = sought.former_id
      ) AS related`;
  }

  async findBranchTasks(
    offers: readonly OfferState[],
    people: readonly Pick<Claimant, 'id' | 'formerIds'>[],
  ): Promise<BranchTask[]> {
    const campaignIds = offers.filter(limitsBranches).flatMap(({ campaign }) => campaign?.id ?? []);
    if (campaignIds.length === 0) return [];
    const accountIds = people.flatMap(({ id, formerIds }) => [id, ...formerIds]);
    return this.storage.database.query`
      SELECT campaign_id AS "campaignId", offer_id AS "offerId", influencer_id AS "influencerId",
        task.status, visit IS NOT NULL AS visited
      FROM task.task JOIN task.offer ON offer.id = offer_id
      WHERE influencer_id = ANY(${listOf(accountIds)}) AND campaign_id = ANY(${listOf(campaignIds)})`;
  }

  async findUsesOf(link: ContentLink, except: TaskId): Promise<ContentUse[]> {
    const uses = await this.#findUses(link.knownKeys.map(digestOf));
    return uses.flat().filter(({ taskId }) => taskId !== except);
  }

  withUsesOf<Result>(
    link: ContentLink,
    except: TaskId,
    work: (uses: ContentUse[]) => Promise<Result>,
  ): Promise<Result> {
    const { database } = this.storage;
    return database.transaction(async () => {
      await database.execute`SELECT pg_advisory_xact_lock(hashtextextended(${digestOf(link.key)}, 0))`;
      return work(await this.findUsesOf(link, except));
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

  /** Keeps each merchant's total, so that showing an offer need not add up all of their ratings. */
  protected override async saveChildren(
    { state }: Task,
    events: readonly TaskEvent[],
  ): Promise<void> {
    for (const event of events) {
      if (event.type !== 'Rated' || event.of !== 'merchant') continue;
      await this.storage.database.execute`
        INSERT INTO task.merchant_rating AS kept (id, count, total) VALUES (${state.merchantId}::uuid, 1, ${event.stars})
        ON CONFLICT (id) DO UPDATE SET count = kept.count + 1, total = kept.total + excluded.total`;
    }
  }
}
