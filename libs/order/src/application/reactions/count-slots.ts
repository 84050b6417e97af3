import type { OrderId } from '@tandian/kernel';
import type { OrderPorts } from '../ports';

type Ports = Pick<OrderPorts, 'orders' | 'clock'>;

export const countSettledSlot =
  ({ orders, clock }: Ports) =>
  async ({ orderId }: { orderId: OrderId }): Promise<void> => {
    await orders.update(orderId, (order) => order.countSlots({ settled: 1 }, clock.now()));
  };

export const countRefundedSlots =
  ({ orders, clock }: Ports) =>
  async ({ orderId, slots }: { orderId: OrderId; slots: number }): Promise<void> => {
    await orders.update(orderId, (order) => order.countSlots({ refunded: slots }, clock.now()));
  };
