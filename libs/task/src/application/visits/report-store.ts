import { actWithEvidence, type EvidenceCommand, type EvidencePorts } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export const reportStore =
  (ports: EvidencePorts) =>
  (command: EvidenceCommand): Promise<TaskDto> =>
    actWithEvidence(ports, command, (task, now) =>
      task.reportStore(command.by, command.evidence, now),
    );
