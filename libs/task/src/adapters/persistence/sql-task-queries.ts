import {
  allOf,
  columnsOf,
  Prisma,
  readCursor,
  type Rows,
  settleAll,
  toPage,
} from '@tandian/database';
import { found, NotFound, type TaskId, type Viewer } from '@tandian/kernel';
import { matchingSql, type SearchWord, searchWords } from '@tandian/search';
import { z } from 'zod';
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

function seenBy({ party, accountId }: Viewer): Prisma.Sql {
  if (party === 'staff') return Prisma.sql`true`;
  return party === 'merchant'
    ? Prisma.sql`merchant_id = ${accountId}::uuid`
    : Prisma.sql`influencer_id = ${accountId}::uuid`;
}

const isUnfinished = Prisma.sql`status = ANY(${unfinishedStatuses}::text[])`;

interface Tally extends Figures {
  readonly status: TaskStatus;
  readonly count: number;
  readonly reported: number;
}

export function sqlTaskQueries(
  database: TaskDatabase,
  ports: Pick<TaskPorts, 'views' | 'offers' | 'orders' | 'stores' | 'influencers' | 'clock'>,
): TaskQueries {
  const { views, clock } = ports;

  const columns = columnsOf(database, 'task.task');
  const select = (rest: Prisma.Sql): Promise<Rows.Task[]> =>
    database.query`SELECT ${columns} FROM task.task WHERE ${rest}`;

  async function taskSeenBy(by: Viewer, id: TaskId): Promise<TaskState> {
    const [row] = await select(Prisma.sql`id = ${id}::uuid AND ${seenBy(by)}`);
    return toTaskState(found(row, taskLifeCycle.subject));
  }

  async function having(word: SearchWord, by: Viewer): Promise<Prisma.Sql> {
    const offers = Prisma.sql`SELECT id FROM task.offer WHERE ${matchingSql([word])}`;
    if (by.party === 'influencer') return Prisma.sql`offer_id IN (${offers})`;
    const people = await ports.influencers.findIdsByWord(word.typed, by.party);
    // Beside an OR, only an array lets PostgreSQL use the index on `offer_id`.
    return Prisma.sql`(offer_id = ANY(ARRAY(${offers} AND ${seenBy(by)})) OR influencer_id = ANY(${people}::uuid[]))`;
  }

  return {
    getTask: async ({ by, taskId }) => views.one(await taskSeenBy(by, taskId), by),

    listTaskImages: async ({ by, taskId }) => imagesOf(await taskSeenBy(by, taskId)),

    async listTasks({ by, status, unfinished, orderId, storeId, influencerId, q, ...request }) {
      const before = readCursor(request, z.uuid());
      const matching = allOf(
        seenBy(by),
        status && Prisma.sql`status = ${status}`,
        unfinished !== undefined && (unfinished ? isUnfinished : Prisma.sql`NOT ${isUnfinished}`),
        orderId && Prisma.sql`offer_id = ${orderId}::uuid`,
        storeId && Prisma.sql`store_id = ${storeId}::uuid`,
        influencerId && Prisma.sql`influencer_id = ${influencerId}::uuid`,
        ...(await settleAll(searchWords(q).map((word) => having(word, by)))),
        before && Prisma.sql`id < ${before}::uuid`,
      );
      const rows = await select(
        Prisma.sql`${matching} ORDER BY id DESC LIMIT ${request.limit + 1}`,
      );
      return views.page(
        toPage(rows, request, ({ id }) => id, toTaskState),
        by,
      );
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
