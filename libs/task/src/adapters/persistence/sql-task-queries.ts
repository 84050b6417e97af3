import { found, NotFound, type TaskId, type Viewer } from '@tandian/kernel';
import { given, newestFirst, Prisma } from '@tandian/platform';
import type { TaskPorts } from '../../application/ports';
import { offerOfOrder } from '../../application/reactions/open-offer';
import type { TaskQueries } from '../../application/task-queries';
import { offerSubject, slotsLeft } from '../../domain/offer/offer';
import {
  taskLifeCycle,
  type TaskStatus,
  unfinishedStatuses,
} from '../../domain/task/task-life-cycle';
import { imagesOf, type Results, type TaskState } from '../../domain/task/task-state';
import type { TaskDatabase } from './task-database';
import { toTaskState } from './task-mapper';

function seenBy({ party, accountId }: Viewer): Prisma.TaskWhereInput {
  if (party === 'staff') return {};
  return party === 'merchant' ? { merchantId: accountId } : { influencerId: accountId };
}

interface Tally extends Results {
  readonly status: TaskStatus;
  readonly count: number;
  readonly reported: number;
}

export function sqlTaskQueries(
  database: TaskDatabase,
  ports: Pick<TaskPorts, 'views' | 'offers' | 'orders' | 'stores' | 'clock'>,
): TaskQueries {
  const { views, clock } = ports;

  async function taskSeenBy(viewer: Viewer, id: TaskId): Promise<TaskState> {
    const row = await database.client.task.findFirst({ where: { id, ...seenBy(viewer) } });
    return toTaskState(found(row, taskLifeCycle.subject));
  }

  return {
    getTask: async ({ viewer, taskId }) => views.one(await taskSeenBy(viewer, taskId), viewer),

    listTaskImages: async ({ viewer, taskId }) => imagesOf(await taskSeenBy(viewer, taskId)),

    async listTasks({ viewer, status, unfinished, orderId, storeId, influencerId, ...request }) {
      const where: Prisma.TaskWhereInput = {
        ...(unfinished !== undefined && {
          status: { [unfinished ? 'in' : 'notIn']: unfinishedStatuses },
        }),
        AND: given({ status, offerId: orderId, storeId, influencerId }),
        ...seenBy(viewer),
      };
      return views.page(
        await newestFirst(request, database.client.task, where, toTaskState),
        viewer,
      );
    },

    async getProgress({ viewer, orderId }) {
      const offer = await offerOfOrder(ports, orderId);
      if (viewer.party !== 'staff' && viewer.accountId !== offer.merchantId)
        throw NotFound(offerSubject);
      const total = (figure: keyof Results): Prisma.Sql =>
        Prisma.sql`coalesce(sum((results ->> ${figure})::bigint), 0)::float8`;
      const tallies = await database.query<Tally[]>`
        SELECT status, count(*)::int AS count, count(results)::int AS reported, ${total('views')} AS views,
          ${total('likes')} AS likes, ${total('comments')} AS comments, ${total('shares')} AS shares
        FROM task.task WHERE offer_id = ${orderId}::uuid GROUP BY status`;
      const {
        count = 0,
        reported = 0,
        views = 0,
        likes = 0,
        comments = 0,
        shares = 0,
      } = tallies.find(({ status }) => status === 'completed') ?? {};
      return {
        slots: offer.terms.slots,
        slotsLeft: slotsLeft(offer, clock.now()),
        slotsTaken: offer.taken,
        tasks: Object.fromEntries(tallies.map((tally) => [tally.status, tally.count])),
        spent: offer.price.of(count),
        selfReported: { views, likes, comments, shares },
        costPerThousandViews: offer.price.of(reported).perThousand(views),
      };
    },
  };
}
