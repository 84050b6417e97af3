import type { Results } from '../../domain/task/results';
import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface ReportResultsCommand extends TaskCommand {
  results: Results;
}

export const reportResults =
  (ports: ActPorts) =>
  (command: ReportResultsCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) => task.reportResults(command.by, command.results, now));
