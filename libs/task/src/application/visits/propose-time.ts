import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface ProposeTimeCommand extends TaskCommand {
  proposedFor: Date;
}

export const proposeTime =
  (ports: ActPorts) =>
  (command: ProposeTimeCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) =>
      task.proposeTime(command.by, command.proposedFor, now),
    );
