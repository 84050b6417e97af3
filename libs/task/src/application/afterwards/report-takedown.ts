import type { Evidence } from '@tandian/kernel';
import { actOnTask, type EvidencePorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface ReportTakedownCommand extends TaskCommand {
  evidence: Evidence;
}

export const reportTakedown =
  (ports: EvidencePorts) =>
  async (command: ReportTakedownCommand): Promise<TaskDto> => {
    await ports.uploads.assertUploaded(command.by.accountId, 'evidence', command.evidence.imageIds);
    return actOnTask(ports, command, (task, now) =>
      task.reportTakedown(command.by, command.evidence, now),
    );
  };
