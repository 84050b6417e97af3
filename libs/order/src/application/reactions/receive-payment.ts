import type { OrderId } from '@tandian/kernel';
import type { Payment } from '../../domain/order/order-state';
import type { OrderPorts } from '../ports';

/** Finishes a payment whose request died after the money had moved. Otherwise it finds nothing to do. */
export const receivePayment =
  ({
    orders,
    campaigns,
    pricing,
    clock,
  }: Pick<OrderPorts, 'orders' | 'campaigns' | 'pricing' | 'clock'>) =>
  async ({ orderId, revision, amount }: { orderId: OrderId } & Payment): Promise<void> => {
    const payment = { revision, amount };
    const order = await orders.get(orderId);
    const { campaign } = order.state;
    if (campaign && order.awaits(payment))
      await campaigns.update(campaign.id, (it) => it.receivePayment(payment, pricing, clock.now()));
    await orders.update(orderId, (it) => it.receivePayment(payment, pricing, clock.now()));
  };
