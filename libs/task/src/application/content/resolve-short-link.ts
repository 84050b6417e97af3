import type { ShortLinks } from '@tandian/content-links';
import type { TaskId } from '@tandian/kernel';
import type { ContentUse } from '../../domain/task/content-use';
import type { TaskPorts } from '../ports';

export const resolveShortLink =
  ({ tasks, clock }: Pick<TaskPorts, 'tasks' | 'clock'>, shortLinks: ShortLinks) =>
  async (taskId: TaskId): Promise<void> => {
    const handedIn = (await tasks.get(taskId)).state.content?.link;
    if (!handedIn) return;
    // A full link is due only when it was flagged as a duplicate, and the other task has let go of the post.
    const link = handedIn.kind === 'short' ? await shortLinks.follow(handedIn) : handedIn;
    const note = (uses: readonly ContentUse[]): Promise<unknown> =>
      tasks.update(taskId, (task) => task.noteDestination(handedIn, link, uses, clock.now()));
    await (link ? tasks.withUsesOf(link, taskId, note) : note([]));
  };
