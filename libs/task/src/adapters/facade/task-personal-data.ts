import type { PersonalDataFacade } from '@tandian/contracts';
import { columnsOf, everyItem, readCursor, type Rows, toPage } from '@tandian/database';
import type { AccountId, Page, PageRequest } from '@tandian/kernel';
import { z } from 'zod';
import type { MessageDto } from '../../application/dto/message-dto';
import type { TaskPorts } from '../../application/ports';
import type { ResultQueries, StandingQueries, TaskQueries } from '../../application/task-queries';
import { unfinishedStatuses } from '../../domain/task/task-status';
import { toMessageDto } from '../persistence/sql-conversation-repository';
import type { TaskDatabase } from '../persistence/task-database';

async function listMessagesOf(
  database: TaskDatabase,
  accountId: AccountId,
  request: PageRequest,
): Promise<Page<MessageDto>> {
  const [taskId, number] = readCursor(request, z.tuple([z.string(), z.int()])) ?? [null, null];
  const rows = await database.query<Rows.Message[]>`
    SELECT ${columnsOf(database, 'task.message')} FROM task.message JOIN task.conversation ON conversation.id = task_id
    WHERE (merchant_id = ${accountId}::uuid OR influencer_id = ${accountId}::uuid)
      AND ((task_id, number) > (${taskId}::uuid, ${number}::int)) IS NOT FALSE
    ORDER BY task_id, number LIMIT ${request.limit + 1}`;
  return toPage(rows, request, (row) => [row.taskId, row.number], toMessageDto);
}

export const taskPersonalData = (
  database: TaskDatabase,
  queries: TaskQueries & ResultQueries & StandingQueries,
  { standings, favourites }: Pick<TaskPorts, 'standings' | 'favourites'>,
): PersonalDataFacade => ({
  async exportFor(accountId) {
    const by = { accountId, party: 'influencer' } as const;
    return {
      tasks: everyItem((page) => queries.listTasks({ ...page, by })),
      tasksOfOrders: everyItem((page) =>
        queries.listTasks({ ...page, by: { accountId, party: 'merchant' } }),
      ),
      messages: everyItem((page) => listMessagesOf(database, accountId, page)),
      redemptions: everyItem((page) =>
        queries.listRedemptions({ ...page, by: { accountId, party: 'merchant' } }),
      ),
      favouriteOffers: await favourites.findOf(accountId),
      creditChanges: everyItem((page) =>
        queries.listCreditChanges({ ...page, influencerId: accountId, party: by.party }),
      ),
    };
  },
  async closeToNewBusiness(accountId) {
    await standings.updateWithHistory(accountId, (standing) => standing.close());
  },
  async findOpenBusiness(influencerId) {
    const where = { influencerId, status: { in: [...unfinishedStatuses] } };
    return (await database.client.task.findFirst({ where })) ? ['tasks'] : [];
  },
});
