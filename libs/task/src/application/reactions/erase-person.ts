import type { AccountId } from '@tandian/kernel';
import type { TaskPorts } from '../ports';

export const erasePerson =
  ({ tasks, blocks }: Pick<TaskPorts, 'tasks' | 'blocks'>) =>
  async ({ accountId }: { accountId: AccountId }): Promise<void> => {
    await tasks.updateEach(await tasks.findIdsInvolving(accountId), (task) =>
      task.forget(accountId),
    );
    await blocks.forget(accountId);
  };
