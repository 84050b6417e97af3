import type { AccountId, TaskId } from '@tandian/kernel';
import type { TaskEnd } from '../../domain/standing/standing';
import type { Side } from '../../domain/task/task-state';
import type { TaskPorts } from '../ports';

type Ports = Pick<TaskPorts, 'standings' | 'rules'>;
type OfInfluencer = { influencerId: AccountId };
type Occurred = { occurredAt: Date };

export const countStoppedTask =
  ({ standings }: Ports) =>
  async ({ influencerId }: OfInfluencer): Promise<void> => {
    await standings.update(influencerId, (it) => it.stopTask());
  };

export const rewardCompletion =
  ({ standings, rules }: Ports) =>
  async (
    { influencerId, taskId }: OfInfluencer & { taskId: TaskId },
    { occurredAt }: Occurred,
  ): Promise<void> => {
    await standings.update(influencerId, (it) =>
      it.rewardCompletion(taskId, rules.credit, occurredAt),
    );
  };

export const penaliseEnd =
  ({ standings, rules }: Ports) =>
  async (end: OfInfluencer & TaskEnd, { occurredAt }: Occurred): Promise<void> => {
    await standings.update(end.influencerId, (it) => it.penaliseEnd(end, rules.credit, occurredAt));
  };

export const countRating =
  ({ standings }: Ports) =>
  async (rating: OfInfluencer & { by: Side; stars: number }): Promise<void> => {
    await standings.update(rating.influencerId, (it) => it.receiveRating(rating));
  };
