import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface ConfirmBookingCommand extends TaskCommand {
  bookedFor?: Date;
}

export const confirmBooking =
  (ports: ActPorts) =>
  (command: ConfirmBookingCommand): Promise<TaskDto> =>
    actOnTask(ports, command, (task, now) =>
      task.confirmBooking(command.by, now, command.bookedFor),
    );
