import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface CancelTaskCommand extends TaskCommand {
  note: string;
}

export const cancelTask =
  (ports: ActPorts) =>
  (command: CancelTaskCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) => task.cancel(command.by, command.note, now));
