import type { GeoPoint } from '@tandian/kernel';
import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';
import type { TaskPorts } from '../ports';

export interface CheckInByLocationCommand extends TaskCommand {
  location: GeoPoint;
}

export const checkInByLocation =
  (ports: ActPorts & Pick<TaskPorts, 'stores'>) =>
  async (command: CheckInByLocationCommand): Promise<TaskDto> => {
    const venue = await ports.stores.getVenue(
      (await ports.tasks.get(command.taskId)).state.storeId,
    );
    return actOnTask(ports, command, (task, now) =>
      task.checkInByLocation(command.by, command.location, venue.location, now),
    );
  };
