import type { ProofVerdict } from '../../domain/task/results-proof';
import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export const checkResults =
  (ports: ActPorts) =>
  (command: TaskCommand & ProofVerdict): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) => task.checkResults(command.by, command, now));
