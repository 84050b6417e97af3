import type { OrderRejection } from '../domain/order/order-life-cycle';
import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderCommand } from './order-command';
import type { OrderPorts } from './ports';

export interface RejectOrderCommand extends OrderCommand {
  rejection: OrderRejection;
}

export const rejectOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders'>) =>
  async ({ orderId, by, rejection }: RejectOrderCommand): Promise<OrderDto> => {
    const order = await ports.orders.update(orderId, (it) =>
      it.reject(by, rejection, ports.clock.now()),
    );
    return toOrderDto(order.state, by.party, ports);
  };
