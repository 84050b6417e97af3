import { type AccountId, addDays } from '@tandian/kernel';
import type { TaskPorts } from '../ports';

export const erasePerson =
  ({ tasks, blocks, rules, clock }: Pick<TaskPorts, 'tasks' | 'blocks' | 'rules' | 'clock'>) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    const now = clock.now();
    await tasks.updateEach(await tasks.findIdsInvolving(accountId), (task) =>
      task.forget(accountId, now),
    );
    await blocks.forget(accountId, addDays(now, rules.daysToRemember));
  };
