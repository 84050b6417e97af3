import type { TaskRejection } from '../../domain/task/task-status';
import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface RequestDraftChangesCommand extends TaskCommand {
  objection: TaskRejection;
}

export const requestDraftChanges =
  (ports: ActPorts) =>
  (command: RequestDraftChangesCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) =>
      task.requestDraftChanges(command.by, command.objection, now),
    );
