import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface DeclineTaskCommand extends TaskCommand {
  note: string | null;
}

export const declineTask =
  (ports: ActPorts) =>
  (command: DeclineTaskCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) => task.decline(command.by, command.note, now));
