import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface ResolveDisputeCommand extends TaskCommand {
  outcome: 'completed' | 'failed';
  note: string;
}

export const resolveDispute =
  (ports: ActPorts) =>
  (command: ResolveDisputeCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) =>
      task.resolve(command.by, command.outcome, command.note, now),
    );
