import type { TaskFacade, TaskReward } from '@tandian/contracts';
import { Money } from '@tandian/kernel';
import type { TaskDatabase } from '../persistence/task-database';

type RewardRow = Omit<TaskReward, 'reward'> & { reward: bigint; currency: string };

export const taskFacade = (database: TaskDatabase): TaskFacade => ({
  async findRewards(influencerId, completedSince) {
    const rows = await database.query<RewardRow[]>`
      SELECT id AS "taskId", offer_id AS "orderId", status, reward, currency, due_at AS "dueAt"
      FROM task.task WHERE influencer_id = ${influencerId}::uuid AND reward > 0
        AND (status IN ('submitted', 'approved', 'disputed') OR (status = 'completed' AND status_since >= ${completedSince}))
      ORDER BY id DESC`;
    return rows.map(({ reward, currency, ...task }) => ({
      ...task,
      reward: Money.of(reward, currency),
    }));
  },
});
