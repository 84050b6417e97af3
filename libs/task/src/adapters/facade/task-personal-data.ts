import type { PersonalDataFacade } from '@tandian/contracts';
import { everyItem } from '@tandian/database';
import type { StandingQueries, TaskQueries } from '../../application/task-queries';
import type { StandingRepository } from '../../domain/standing/standing';
import { unfinishedStatuses } from '../../domain/task/task-status';
import type { TaskDatabase } from '../persistence/task-database';

export const taskPersonalData = (
  database: TaskDatabase,
  queries: TaskQueries & StandingQueries,
  standings: StandingRepository,
): PersonalDataFacade => ({
  exportFor(accountId) {
    const by = { accountId, party: 'influencer' } as const;
    return {
      tasks: everyItem((page) => queries.listTasks({ ...page, by })),
      tasksOfOrders: everyItem((page) =>
        queries.listTasks({ ...page, by: { accountId, party: 'merchant' } }),
      ),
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
