import type { ShortLinks } from '@tandian/content-links';
import type { TaskId } from '@tandian/kernel';
import type { ContentUse } from '../../domain/task/content-use';
import type { TaskPorts } from '../ports';

export const resolveShortLink =
  ({ tasks, clock }: Pick<TaskPorts, 'tasks' | 'clock'>, shortLinks: ShortLinks) =>
  async (taskId: TaskId): Promise<void> => {
    const short = (await tasks.get(taskId)).state.content?.link;
    if (short?.kind !== 'short') return;
    const link = await shortLinks.follow(short);
    const note = (uses: readonly ContentUse[]): Promise<unknown> =>
      tasks.update(taskId, (task) => task.noteDestination(short, link, uses, clock.now()));
    await (link ? tasks.withUsesOf(link, taskId, note) : note([]));
  };
