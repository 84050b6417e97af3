import type { AccountId, TaskId } from '@tandian/kernel';
import { type CountedRating, isOfInfluencer, replaces } from '../../domain/standing/counted-rating';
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
  ({ standings, countedRatings }: Pick<TaskPorts, 'standings' | 'countedRatings'>) =>
  async (rating: CountedRating & { by: Side }): Promise<void> => {
    if (!isOfInfluencer(rating)) return;
    const counted = await countedRatings.lock(rating);
    await standings.update(rating.influencerId, (it) => it.receiveRating(rating, counted));
    if (replaces(rating, counted)) await countedRatings.save(rating);
  };
