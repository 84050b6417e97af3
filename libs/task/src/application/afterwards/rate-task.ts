import type { Rating } from '../../domain/task/rating';
import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface RateTaskCommand extends TaskCommand {
  rating: Rating;
}

export const rateTask =
  (ports: ActPorts) =>
  (command: RateTaskCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) => task.rate(command.by, command.rating, now));
