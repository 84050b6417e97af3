import type { OrderId } from '@tandian/kernel';
import type { TaskPorts } from '../ports';

export const freeSlot =
  ({ offers }: Pick<TaskPorts, 'offers'>) =>
  async ({ orderId, claimedAt }: { orderId: OrderId; claimedAt: Date | null }): Promise<void> => {
    if (claimedAt) await offers.update(orderId, (offer) => offer.freeSlot());
  };

export const lapseApplications =
  ({ tasks, clock }: Pick<TaskPorts, 'tasks' | 'clock'>) =>
  async ({ orderId }: { orderId: OrderId }): Promise<void> => {
    await tasks.updateEach(await tasks.findApplicationIds(orderId), (task) =>
      task.lapseWithOffer(clock.now()),
    );
  };
