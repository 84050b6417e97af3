import type { TaskRejection } from '../../domain/task/task-status';
import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface RequestChangesCommand extends TaskCommand {
  objection: TaskRejection;
}

export const requestChanges =
  (ports: ActPorts) =>
  (command: RequestChangesCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) =>
      task.requestChanges(command.by, command.objection, now),
    );
