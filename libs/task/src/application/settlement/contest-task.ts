import type { Evidence } from '@tandian/kernel';
import { actOnTask, type EvidencePorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface ContestTaskCommand extends TaskCommand {
  evidence: Evidence;
}

export const contestTask =
  (ports: EvidencePorts) =>
  async (command: ContestTaskCommand): Promise<TaskDto> => {
    await ports.uploads.assertUploaded(command.by.accountId, 'evidence', command.evidence.imageIds);
    return actOnTask(ports, command, (task, now) =>
      task.contest(command.by, command.evidence, now),
    );
  };
