import type { OrderId } from '@tandian/kernel';
import type { OrderRejection } from '../domain/order/order-life-cycle';
import { type OrderDto, toOrderDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface RejectOrderCommand {
  orderId: OrderId;
  rejection: OrderRejection;
}

export const rejectOrder =
  ({ orders, pricing, clock }: Pick<OrderPorts, 'orders' | 'pricing' | 'clock'>) =>
  async ({ orderId, rejection }: RejectOrderCommand): Promise<OrderDto> => {
    const order = await orders.update(orderId, (it) => it.reject(rejection, clock.now()));
    return toOrderDto(order.state, 'staff', { pricing, clock });
  };
