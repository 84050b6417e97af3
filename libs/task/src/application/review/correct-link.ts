import type { ContentLink } from '@tandian/content-links';
import { actOnTask, type ActPorts, type TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';

export interface CorrectLinkCommand extends TaskCommand {
  link: ContentLink;
}

export const correctLink =
  (ports: ActPorts) =>
  (command: CorrectLinkCommand): Promise<TaskDto> =>
    ports.tasks.withUsesOf(command.link, command.taskId, (uses) =>
      actOnTask(ports, command, (task, now) =>
        task.correctLink(command.by, command.link, uses, now),
      ),
    );
