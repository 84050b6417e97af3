import type { Evidence } from '@tandian/kernel';
import { actOnTask, type EvidencePorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface SubmitDraftCommand extends TaskCommand {
  draft: Evidence;
}

export const submitDraft =
  (ports: EvidencePorts) =>
  async (command: SubmitDraftCommand): Promise<TaskDto> => {
    await ports.uploads.assertUploaded(command.by.accountId, 'evidence', command.draft.imageIds);
    return actOnTask(ports, command, (task, now) =>
      task.submitDraft(command.by, command.draft, now),
    );
  };
