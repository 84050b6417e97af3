import type { Viewer } from '@tandian/kernel';
import { actOnTask, type ActPorts } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';
import type { TaskPorts } from '../ports';

export interface CheckInByCodeCommand {
  code: string;
  by: Viewer;
}

export const checkInByCode =
  (ports: ActPorts & Pick<TaskPorts, 'stores'>) =>
  async ({ code, by }: CheckInByCodeCommand): Promise<TaskDto> => {
    const workplaces = await ports.stores.findStoresServedBy(by);
    const taskId = await ports.tasks.getIdByCheckInCode(code, workplaces);
    return actOnTask(ports, { taskId, by }, (task, now) => task.checkInByCode(workplaces, now));
  };
