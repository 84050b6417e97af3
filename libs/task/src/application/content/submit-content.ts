import type { Submission } from '../../domain/task/content';
import type { ContentUse } from '../../domain/task/content-use';
import type { Task } from '../../domain/task/task';
import type { EvidencePorts, TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface SubmitContentCommand extends TaskCommand {
  submission: Omit<Submission, 'screenshotKey'>;
}

export const submitContent =
  ({ tasks, uploads, views, clock }: EvidencePorts) =>
  async ({ taskId, by, submission }: SubmitContentCommand): Promise<TaskDto> => {
    const { link, live } = submission;
    await uploads.assertUploaded(by.accountId, 'evidence', [live?.screenshotId]);
    const screenshotKey = live && (await uploads.digestOf(live.screenshotId));
    const submit = (uses: ContentUse[]): Promise<Task> =>
      tasks.update(taskId, (it) =>
        it.submitContent(by, { ...submission, screenshotKey }, uses, clock.now()),
      );
    const task = live
      ? await tasks.withUsesOf(link, taskId, submit)
      : await submit(await tasks.findUsesOf(link, taskId));
    task.assertSubmitted();
    return views.one(task.state, by);
  };
