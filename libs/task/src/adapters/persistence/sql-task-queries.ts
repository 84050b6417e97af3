import {
  allOf,
  columnsOf,
  listOf,
  Prisma,
  readCursor,
  type Rows,
  settleAll,
  toPage,
} from '@tandian/database';
import {
  businessDateOf,
  byId,
  found,
  type ImageId,
  type Page,
  shiftDate,
  type TaskId,
  type Viewer,
} from '@tandian/kernel';
import { matchingSql, type SearchWord, searchWords } from '@tandian/search';
import { z } from 'zod';
import { toConversationDto } from '../../application/dto/message-dto';
import { toPastPostDto } from '../../application/dto/past-post-dto';
import type { TaskDto } from '../../application/dto/task-dto';
import type { TaskPorts } from '../../application/ports';
import type { TaskQueries } from '../../application/task-queries';
import { ConversationPrivate, mayRead } from '../../domain/conversation/conversation';
import { taskLifeCycle } from '../../domain/task/task-life-cycle';
import { imagesOf, type TaskState } from '../../domain/task/task-state';
import { unfinishedStatuses } from '../../domain/task/task-status';
import { toMessageDto } from './sql-conversation-repository';
import type { TaskDatabase } from './task-database';
import { toTaskState } from './task-mapper';
import { seenBy, startOf, withinScope } from './task-scope-sql';

const isUnfinished = Prisma.sql`status = ANY(${unfinishedStatuses}::text[])`;

export function sqlTaskQueries(
  database: TaskDatabase,
  ports: Pick<
    TaskPorts,
    'views' | 'stores' | 'influencers' | 'conversations' | 'clock' | 'timeZone'
  >,
): TaskQueries {
  const { views, clock, timeZone } = ports;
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

  /** Only reads show a task's conversation, which spares every command the look-up. */
  async function withConversations(tasks: Page<TaskState>, by: Viewer): Promise<Page<TaskDto>> {
    const [page, conversations] = await Promise.all([
      views.page(tasks, by),
      ports.conversations.findStates(tasks.data.map(({ id }) => id)).then(byId),
    ]);
    const shown = byId(page.data);
    for (const task of tasks.data)
      found(shown.get(task.id), taskLifeCycle.subject).conversation = toConversationDto(
        task,
        conversations.get(task.id),
        by,
      );
    return page;
  }

  return {
    async getTask({ by, taskId }) {
      const task = await taskSeenBy(by, taskId);
      const [shown, [conversation], storeContact] = await Promise.all([
        views.one(task, by),
        ports.conversations.findStates([taskId]),
        ports.stores.getContact(task.storeId),
      ]);
      return { ...shown, storeContact, conversation: toConversationDto(task, conversation, by) };
    },

    async listTaskImages({ by, taskId }) {
      const task = await taskSeenBy(by, taskId);
      const messages = mayRead(task, by)
        ? await database.client.message.findMany({
            where: { taskId, imageIds: { isEmpty: false } },
            select: { imageIds: true },
          })
        : [];
      return [...imagesOf(task), ...messages.flatMap(({ imageIds }) => imageIds as ImageId[])];
    },

    async listMessages({ by, taskId, ...request }) {
      const after = readCursor(request, z.int32()) ?? 0;
      if (!mayRead(await taskSeenBy(by, taskId), by)) throw ConversationPrivate();
      const rows = await database.client.message.findMany({
        where: { taskId, number: { gt: after } },
        orderBy: { number: 'asc' },
        take: request.limit + 1,
      });
      return toPage(rows, request, ({ number }) => number, toMessageDto);
    },

    async listVisits({
      by,
      date = businessDateOf(clock.now(), timeZone),
      days,
      storeId,
      ...request
    }) {
      const after = readCursor(request, z.tuple([z.iso.datetime(), z.uuid()]));
      const workplaces = await ports.stores.findStoresServedBy(by);
      const matching = allOf(
        Prisma.sql`store_id = ANY(${listOf(workplaces.filter((id) => id === (storeId ?? id)))})`,
        Prisma.sql`booked_for >= ${startOf(date, timeZone)} AND booked_for < ${startOf(shiftDate(date, days), timeZone)}`,
        Prisma.sql`(status = 'claimed' OR visit IS NOT NULL)`,
        after &&
          Prisma.sql`(booked_for, id) > (${new Date(after[0])}::timestamptz, ${after[1]}::uuid)`,
      );
      const rows = await select(
        Prisma.sql`${matching} ORDER BY booked_for, id LIMIT ${request.limit + 1}`,
      );
      return withConversations(
        toPage(rows, request, ({ bookedFor, id }) => [bookedFor, id], toTaskState),
        by,
      );
    },

    async listPastPosts({ influencerId, ...request }) {
      const before = readCursor(request, z.uuid());
      const { id } = await ports.influencers.get(influencerId);
      const matching = allOf(
        Prisma.sql`influencer_id = ${id}::uuid AND status = 'completed'`,
        before && Prisma.sql`id < ${before}::uuid`,
      );
      const rows = await select(
        Prisma.sql`${matching} ORDER BY id DESC LIMIT ${request.limit + 1}`,
      );
      return toPage(
        rows,
        request,
        (row) => row.id,
        (row) => toPastPostDto(toTaskState(row)),
      );
    },

    async listTasks({ by, status, unfinished, influencerId, q, ...request }) {
      const before = readCursor(request, z.uuid());
      const matching = allOf(
        seenBy(by),
        status && Prisma.sql`status = ${status}`,
        unfinished !== undefined && (unfinished ? isUnfinished : Prisma.sql`NOT ${isUnfinished}`),
        withinScope(request, timeZone),
        influencerId && Prisma.sql`influencer_id = ${influencerId}::uuid`,
        ...(await settleAll(searchWords(q).map((word) => having(word, by)))),
        before && Prisma.sql`id < ${before}::uuid`,
      );
      const rows = await select(
        Prisma.sql`${matching} ORDER BY id DESC LIMIT ${request.limit + 1}`,
      );
      return withConversations(
        toPage(rows, request, ({ id }) => id, toTaskState),
        by,
      );
    },
  };
}
