import { Refusal, type ShortLinks, type TaskId } from '@tandian/kernel';
import { ContentAlreadyUsed } from '../../domain/task/content';
import type { TaskPorts } from '../ports';

export const resolveShortLink =
  ({ tasks, clock }: Pick<TaskPorts, 'tasks' | 'clock'>, shortLinks: ShortLinks) =>
  async (taskId: TaskId): Promise<void> => {
    const short = (await tasks.get(taskId)).state.content?.link;
    if (short?.kind !== 'short') return;
    const link = await shortLinks.follow(short);
    const note = (isTaken: boolean): Promise<unknown> =>
      tasks.update(taskId, (task) =>
        task.noteDestination(short, link && { link, isTaken }, clock.now()),
      );
    // Only saving can tell, under any race, whether another task has the post.
    await note(false).catch((error: unknown) => {
      if (error instanceof Refusal && error.code === ContentAlreadyUsed.code) return note(true);
      throw error;
    });
  };
