import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';
import type { TaskPorts } from '../ports';

export interface BookVisitCommand extends TaskCommand {
  bookedFor: Date;
}

export const bookVisit =
  (ports: ActPorts & Pick<TaskPorts, 'timeZone'>) =>
  (command: BookVisitCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) =>
      task.book(command.by, command.bookedFor, ports.timeZone, now),
    );
