import type { OrderId, StoreId } from '@tandian/kernel';
import { isSamePlace } from '../../domain/offer/offer';
import type { TaskPorts } from '../ports';
import { excuseTasksOn } from './excuse-tasks';

/** Asks for the store as it is now, so the order in which its changes are heard does not matter. */
export const refreshVenue =
  (ports: Pick<TaskPorts, 'offers' | 'tasks' | 'stores' | 'clock'>) =>
  async (
    { storeId, waitingSince }: { storeId: StoreId; waitingSince?: Date },
    { occurredAt }: { occurredAt: Date },
  ): Promise<void> => {
    const { offers, stores, clock } = ports;
    const venue = await stores.getVenue(storeId);
    const moved: OrderId[] = [];
    await offers.updateEach(await offers.findIdsOf({ storeId }), (offer) => {
      if (!isSamePlace(offer.state.venue, venue)) moved.push(offer.state.id);
      offer.followStore(venue, clock.now());
    });
    // The store had moved by the time that its owner said so, however long staff then took.
    await excuseTasksOn(ports, moved, { cause: 'store_moved', since: waitingSince ?? occurredAt });
  };
