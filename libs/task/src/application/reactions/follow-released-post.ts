import type { AccountId, TaskId } from '@tandian/kernel';
import type { TaskPorts } from '../ports';

export interface ReleasedPost {
  taskId: TaskId;
  influencerId: AccountId;
  fellThrough: boolean;
}

export const followReleasedPost =
  ({ tasks, clock }: Pick<TaskPorts, 'tasks' | 'clock'>) =>
  async ({ taskId, influencerId, fellThrough }: ReleasedPost): Promise<void> => {
    await tasks.updateEach(await tasks.findIdsAwaiting(taskId), (task) =>
      task.notePostReleased({ influencerId, fellThrough }, clock.now()),
    );
  };
