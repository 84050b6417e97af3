import type { OrderId } from '@tandian/kernel';
import type { Payment } from '../../domain/order/order-state';
import type { OrderPorts } from '../ports';

/** Finishes a payment whose request died after the money had moved. Otherwise it finds nothing to do. */
export const receivePayment =
  ({ orders, pricing, clock }: Pick<OrderPorts, 'orders' | 'pricing' | 'clock'>) =>
  async ({ orderId, revision, amount }: { orderId: OrderId } & Payment): Promise<void> => {
    await orders.update(orderId, (order) =>
      order.receivePayment({ revision, amount }, pricing, clock.now()),
    );
  };
