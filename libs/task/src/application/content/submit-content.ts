import type { Submission } from '../../domain/task/content';
import { actOnTask, type EvidencePorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface SubmitContentCommand extends TaskCommand {
  submission: Submission;
}

export const submitContent =
  (ports: EvidencePorts) =>
  async ({ submission, ...command }: SubmitContentCommand): Promise<TaskDto> => {
    await ports.uploads.assertUploaded(command.by.accountId, 'evidence', [
      submission.live?.screenshotId,
    ]);
    return actOnTask(ports, command, (task, now) =>
      task.submitContent(command.by, submission, now),
    );
  };
