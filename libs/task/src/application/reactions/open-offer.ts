import type { OrderId } from '@tandian/kernel';
import { Offer, type OfferState } from '../../domain/offer/offer';
import type { TaskPorts } from '../ports';

type Ports = Pick<TaskPorts, 'offers' | 'orders' | 'stores'>;

async function offerFor({ orders, stores }: Ports, orderId: OrderId): Promise<Offer> {
  const commission = await orders.getCommission(orderId);
  return Offer.open(commission, await stores.getVenue(commission.storeId));
}

export const openOffer =
  (ports: Ports) =>
  async ({ orderId }: { orderId: OrderId }): Promise<void> =>
    ports.offers.addIfAbsent(await offerFor(ports, orderId));

/** An order is open a moment before its offer is stored. Its merchant must not see that gap. */
export const offerOfOrder = async (ports: Ports, orderId: OrderId): Promise<OfferState> =>
  (await ports.offers.findStates([orderId]))[0] ?? (await offerFor(ports, orderId)).state;

/** The news of the close may overtake that of the opening, and the slots must go back all the same. */
export const closeOffer =
  (ports: Ports) =>
  async ({ orderId }: { orderId: OrderId }): Promise<void> => {
    await openOffer(ports)({ orderId });
    await ports.offers.update(orderId, (offer) => offer.close());
  };

export const extendOffer =
  (ports: Ports & Pick<TaskPorts, 'tasks'>) =>
  async ({ orderId, claimBy }: { orderId: OrderId; claimBy: Date }): Promise<void> => {
    const { offers, tasks } = ports;
    await openOffer(ports)({ orderId });
    await offers.update(orderId, (offer) => offer.extendTo(claimBy));
    await tasks.updateEach(await tasks.findApplicationIds(orderId), (task) =>
      task.extendWithOffer(claimBy),
    );
  };
