import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderCommand } from './order-command';
import type { OrderPorts } from './ports';

export const cancelOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders'>) =>
  async ({ orderId, by }: OrderCommand): Promise<OrderDto> => {
    const order = await ports.orders.update(orderId, (it) => it.cancel(by));
    return toOrderDto(order.state, by.party, ports);
  };
