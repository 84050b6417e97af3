import type { ImageId } from '@tandian/kernel';
import type { Results } from '../../domain/task/results';
import { actOnTask, type EvidencePorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface ReportResultsCommand extends TaskCommand {
  results: Results;
  /** Screenshots of the figures, for staff to check. */
  imageIds?: readonly ImageId[];
}

export const reportResults =
  (ports: EvidencePorts) =>
  async (command: ReportResultsCommand): Promise<TaskDto> => {
    const { by, results, imageIds = [] } = command;
    await ports.uploads.assertUploaded(by.accountId, 'evidence', imageIds);
    return actOnTask(ports, command, (task, now) => task.reportResults(by, results, now, imageIds));
  };
