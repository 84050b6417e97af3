import type { Evidence, TaskId, Viewer } from '@tandian/kernel';
import { assertNotOwnWork } from '../domain/task/own-work';
import type { Task } from '../domain/task/task';
import type { TaskDto } from './dto/task-dto';
import type { TaskPorts } from './ports';

/** What every command on a task says: which task, and who asks. */
export interface TaskCommand {
  taskId: TaskId;
  by: Viewer;
}

export type ActPorts = Pick<TaskPorts, 'tasks' | 'views' | 'clock'>;
export type EvidencePorts = ActPorts & Pick<TaskPorts, 'uploads'>;

/** The shape of nearly every use case here: load, let the task decide, save, show. */
export async function actOnTask(
  { tasks, views, clock }: ActPorts,
  { taskId, by }: TaskCommand,
  decide: (task: Task, now: Date) => void,
): Promise<TaskDto> {
  const task = await tasks.update(taskId, (it) => {
    assertNotOwnWork(it.state, by);
    decide(it, clock.now());
  });
  return views.one(task.state, by);
}

export interface EvidenceCommand extends TaskCommand {
  evidence: Evidence;
}

/** The same for a command that brings pictures, which must be the caller's own. */
export async function actWithEvidence(
  ports: EvidencePorts,
  command: EvidenceCommand,
  decide: (task: Task, now: Date) => void,
): Promise<TaskDto> {
  await ports.uploads.assertUploaded(command.by.accountId, 'evidence', command.evidence.imageIds);
  return actOnTask(ports, command, decide);
}
