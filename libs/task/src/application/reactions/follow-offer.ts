import type { OrderId, StoreId } from '@tandian/kernel';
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

/** Asks for the store as it is now, so the order in which its changes are heard does not matter. */
export const refreshVenue =
  ({ offers, stores }: Pick<TaskPorts, 'offers' | 'stores'>) =>
  async ({ storeId }: { storeId: StoreId }): Promise<void> => {
    const venue = await stores.getVenue(storeId);
    await offers.updateEach(await offers.findIdsOfStore(storeId), (offer) => offer.moveTo(venue));
  };
