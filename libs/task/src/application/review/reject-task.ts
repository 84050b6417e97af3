import type { TaskRejection } from '../../domain/task/task-status';
import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface RejectTaskCommand extends TaskCommand {
  objection: TaskRejection;
}

export const rejectTask =
  (ports: ActPorts) =>
  (command: RejectTaskCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) => task.reject(command.by, command.objection, now));
