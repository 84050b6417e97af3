import type { AccountId, TaskId } from '@tandian/kernel';
import type { TaskPorts } from '../ports';

export interface ReleasedPost {
  taskId: TaskId;
  influencerId: AccountId;
  wasAnothers: boolean;
}

export const followReleasedPost =
  ({ tasks, clock }: Pick<TaskPorts, 'tasks' | 'clock'>) =>
  async ({ taskId, influencerId, wasAnothers }: ReleasedPost): Promise<void> => {
    await tasks.updateEach(await tasks.findIdsAwaiting(taskId), (task) =>
      task.notePostReleased({ influencerId, wasAnothers }, clock.now()),
    );
  };

export const followPaidPost =
  ({ tasks, clock }: Pick<TaskPorts, 'tasks' | 'clock'>) =>
  async ({ taskId }: { taskId: TaskId }): Promise<void> => {
    await tasks.updateEach(await tasks.findIdsAwaiting(taskId), (task) =>
      task.notePostPaid(clock.now()),
    );
  };

export const tellHolder =
  ({ tasks }: Pick<TaskPorts, 'tasks'>) =>
  async ({ taskId }: { taskId: TaskId }): Promise<void> => {
    const { awaitedTaskId, influencerId } = (await tasks.get(taskId)).state;
    if (awaitedTaskId)
      await tasks.update(awaitedTaskId, (holder) => holder.notePostClaimedBy(influencerId));
  };
