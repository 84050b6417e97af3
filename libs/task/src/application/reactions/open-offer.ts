import type { OrderId } from '@tandian/kernel';
import { Offer } from '../../domain/offer/offer';
import type { TaskPorts } from '../ports';

type Ports = Pick<TaskPorts, 'offers' | 'orders' | 'stores'>;

export const openOffer =
  ({ offers, orders, stores }: Ports) =>
  async ({ orderId }: { orderId: OrderId }): Promise<void> => {
    const commission = await orders.getCommission(orderId);
    await offers.addIfAbsent(Offer.open(commission, await stores.getVenue(commission.storeId)));
  };

/** The news of the close may overtake that of the opening, and the slots must go back all the same. */
export const closeOffer =
  (ports: Ports) =>
  async ({ orderId }: { orderId: OrderId }): Promise<void> => {
    await openOffer(ports)({ orderId });
    await ports.offers.update(orderId, (offer) => offer.close());
  };
