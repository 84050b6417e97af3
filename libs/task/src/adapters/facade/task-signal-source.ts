import type { SignalSource } from '@tandian/contracts';
import { listOf, type Rows, Table } from '@tandian/database';
import { type AccountId, addDays, byId } from '@tandian/kernel';
import type { TaskPorts } from '../../application/ports';
import { signalsOfTask } from '../../domain/task/task-signals';
import type { Side } from '../../domain/task/task-state';
import type { TaskDatabase } from '../persistence/task-database';
import { toTaskState } from '../persistence/task-mapper';

export function taskSignalSource(
  database: TaskDatabase,
  { influencers, rules, clock }: Pick<TaskPorts, 'influencers' | 'rules' | 'clock'>,
): SignalSource {
  /** An influencer has lost when a disputed task failed, and a merchant when one that they disputed was paid. */
  async function countLostDisputes(
    ids: readonly AccountId[],
  ): Promise<(side: Side, id: AccountId) => number> {
    const since = addDays(clock.now(), -rules.daysToRemember);
    const rows = await database.query<{ side: Side; id: AccountId; count: number }[]>`
      SELECT 'influencer' AS side, influencer_id AS id, count(*)::int FROM task.task
      WHERE dispute IS NOT NULL AND influencer_id = ANY(${listOf(ids)}) AND status = 'failed' AND status_since > ${since}
      GROUP BY influencer_id
      UNION ALL SELECT 'merchant', merchant_id, count(*)::int FROM task.task
      WHERE dispute IS NOT NULL AND merchant_id = ANY(${listOf(ids)}) AND status = 'completed' AND status_since > ${since}
        AND dispute -> 0 ->> 'by' = 'merchant'
      GROUP BY merchant_id`;
    return (side, id) => rows.find((row) => row.side === side && row.id === id)?.count ?? 0;
  }

  const table = new Table<Rows.Task>(database, 'task.task');
  return async (ids) => {
    const tasks = (await table.read(ids)).map(toTaskState);
    const people = byId(await influencers.findMany(tasks.map((it) => it.influencerId)));
    const lost = await countLostDisputes(tasks.flatMap((it) => [it.influencerId, it.merchantId]));
    return new Map(
      tasks.map((task) => {
        const lostDisputes = {
          influencer: lost('influencer', task.influencerId),
          merchant: lost('merchant', task.merchantId),
        };
        return [
          task.id,
          signalsOfTask(task, { influencer: people.get(task.influencerId), lostDisputes }, rules),
        ];
      }),
    );
  };
}
