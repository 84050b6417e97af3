import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export const concedeDispute =
  (ports: ActPorts) =>
  (command: TaskCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) => task.concede(command.by, now));
