import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface JudgeStoreReportCommand extends TaskCommand {
  upheld: boolean;
  note: string;
}

export const judgeStoreReport =
  (ports: ActPorts) =>
  (command: JudgeStoreReportCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) =>
      task.judgeStoreReport(command.by, command.upheld, command.note, now),
    );
