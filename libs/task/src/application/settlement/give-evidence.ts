import type { Evidence } from '@tandian/kernel';
import { actOnTask, type EvidencePorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface GiveEvidenceCommand extends TaskCommand {
  evidence: Evidence;
}

export const giveEvidence =
  (ports: EvidencePorts) =>
  async (command: GiveEvidenceCommand): Promise<TaskDto> => {
    await ports.uploads.assertUploaded(command.by.accountId, 'evidence', command.evidence.imageIds);
    return actOnTask(ports, command, (task, now) =>
      task.giveEvidence(command.by, command.evidence, now),
    );
  };
