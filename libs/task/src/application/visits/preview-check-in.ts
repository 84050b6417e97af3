import type { ActPorts } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';
import type { TaskPorts } from '../ports';
import type { CheckInByCodeCommand } from './check-in-by-code';

/** Refuses as the check-in would, and changes nothing. */
export const previewCheckIn =
  ({ stores, tasks, views, clock }: ActPorts & Pick<TaskPorts, 'stores'>) =>
  async ({ code, by }: CheckInByCodeCommand): Promise<TaskDto> => {
    const workplaces = await stores.findStoresServedBy(by);
    const task = await tasks.get(await tasks.getIdByCheckInCode(code, workplaces));
    task.assertTakesCode(workplaces, clock.now());
    return views.one(task.state, by);
  };
