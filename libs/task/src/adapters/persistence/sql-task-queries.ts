import { given, newestFirst, Prisma } from '@tandian/database';
import { found, NotFound, type TaskId, type Viewer } from '@tandian/kernel';
import type { TaskPorts } from '../../application/ports';
import { offerOfOrder } from '../../application/reactions/open-offer';
import type { TaskQueries } from '../../application/task-queries';
import { offerSubject, slotsLeft } from '../../domain/offer/offer';
import type { Figures } from '../../domain/task/results';
import { taskLifeCycle } from '../../domain/task/task-life-cycle';
import { imagesOf, type TaskState } from '../../domain/task/task-state';
import { type TaskStatus, unfinishedStatuses } from '../../domain/task/task-status';
import type { TaskDatabase } from './task-database';
import { toTaskState } from './task-mapper';

function seenBy({ party, accountId }: Viewer): Prisma.TaskWhereInput {
  if (party === 'staff') return {};
  return party === 'merchant' ? { merchantId: accountId } : { influencerId: accountId };
}

interface Tally extends Figures {
  readonly status: TaskStatus;
  readonly count: number;
  readonly reported: number;
}

export function sqlTaskQueries(
  database: TaskDatabase,
  ports: Pick<TaskPorts, 'views' | 'offers' | 'orders' | 'stores' | 'clock'>,
): TaskQueries {
  const { views, clock } = ports;

  async function taskSeenBy(by: Viewer, id: TaskId): Promise<TaskState> {
    const row = await database.client.task.findFirst({ where: { id, ...seenBy(by) } });
    return toTaskState(found(row, taskLifeCycle.subject));
  }

  return {
    getTask: async ({ by, taskId }) => views.one(await taskSeenBy(by, taskId), by),

    listTaskImages: async ({ by, taskId }) => imagesOf(await taskSeenBy(by, taskId)),

    async listTasks({ by, status, unfinished, orderId, storeId, influencerId, ...request }) {
      const where: Prisma.TaskWhereInput = {
        ...(unfinished !== undefined && {
          status: { [unfinished ? 'in' : 'notIn']: [...unfinishedStatuses] },
        }),
        AND: given({ status, offerId: orderId, storeId, influencerId }),
        ...seenBy(by),
      };
      return views.page(await newestFirst(request, database.client.task, where, toTaskState), by);
    },

    async getProgress({ by, orderId }) {
      const offer = await offerOfOrder(ports, orderId);
      if (by.party !== 'staff' && by.accountId !== offer.merchantId) throw NotFound(offerSubject);
      const total = (figure: keyof Figures): Prisma.Sql =>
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
