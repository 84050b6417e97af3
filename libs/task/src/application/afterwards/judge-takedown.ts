import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface JudgeTakedownCommand extends TaskCommand {
  confirmed: boolean;
  note: string | null;
}

export const judgeTakedown =
  (ports: ActPorts) =>
  (command: JudgeTakedownCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) =>
      task.judgeTakedown(command.by, command.confirmed, command.note, now),
    );
