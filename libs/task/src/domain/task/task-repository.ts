import type { ContentLink } from '@tandian/content-links';
import type { AccountId, ChannelId, OrderId, Repository, StoreId, TaskId } from '@tandian/kernel';
import type { BranchTask } from '../allocation/branches';
import type { Claimant, RelatedTask } from '../allocation/eligibility';
import type { OfferState } from '../offer/offer';
import type { ContentUse } from './content-use';
import type { Task } from './task';

export interface TaskRepository extends Repository<Task, TaskId> {
  /** The task that waits for this code, else the last that used it. Refuses if there is neither. */
  getIdByCheckInCode(code: string, storeIds: readonly StoreId[]): Promise<TaskId>;
  findApplicationIds(offerId: OrderId): Promise<TaskId[]>;
  /** The next few, in the order of their ids. */
  findIdsInvolving(accountId: AccountId, after: TaskId | null, limit: number): Promise<TaskId[]>;
  findIdsOfChannel(influencerId: AccountId, channelId: ChannelId): Promise<TaskId[]>;
  findUnfinishedIdsInvolving(accountId: AccountId): Promise<TaskId[]>;
  /** The tasks of these offers that are under way, or have ended since then. */
  findIdsUnfinishedAt(time: Date, offerIds: readonly OrderId[]): Promise<TaskId[]>;
  findIdsAwaiting(holderId: TaskId): Promise<TaskId[]>;
  /** The tasks on these offers that the claimant had under another account, or that have one of their profiles. */
  findRelated(offerIds: readonly OrderId[], claimant: Claimant): Promise<RelatedTask[]>;
  /** The tasks of these people, under any of their accounts, in those of the offers' campaigns that have a limit. */
  findBranchTasks(
    offers: readonly OfferState[],
    people: readonly Pick<Claimant, 'id' | 'formerIds'>[],
  ): Promise<BranchTask[]>;
  /** The other tasks that use this link. If one takes the same post before this task is saved, saving refuses. */
  findUsesOf(link: ContentLink, except: TaskId): Promise<ContentUse[]>;
  /** Lets `work` go by those uses while no further one can begin, which no index can ensure for a stream. */
  withUsesOf<Result>(
    link: ContentLink,
    except: TaskId,
    work: (uses: ContentUse[]) => Promise<Result>,
  ): Promise<Result>;
}
