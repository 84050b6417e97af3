import type { TaskId } from '@tandian/kernel';
import type { TaskPorts } from './ports';

/** Asks about both accounts first, so that no deadline runs out while the news of a suspension is on its way. */
export const passTime =
  ({ tasks, suspensions, clock }: Pick<TaskPorts, 'tasks' | 'suspensions' | 'clock'>) =>
  async (taskId: TaskId): Promise<void> => {
    const { merchantId, influencerId } = (await tasks.get(taskId)).state;
    const sides = [merchantId, influencerId];
    await suspensions.whileUnchanged(sides, (sinceOf) =>
      tasks.update(taskId, (task) => {
        for (const id of sides) task.followAccount(id, sinceOf(id), clock.now());
        task.passTime(clock.now());
      }),
    );
  };
