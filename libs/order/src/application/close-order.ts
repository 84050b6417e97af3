import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderCommand } from './order-command';
import type { OrderPorts } from './ports';

export interface CloseOrderCommand extends OrderCommand {
  /** From staff, for the timeline. */
  note: string | null;
}

export const closeOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders'>) =>
  async ({ orderId, by, note }: CloseOrderCommand): Promise<OrderDto> => {
    const order = await ports.orders.update(orderId, (it) => it.close(by, note, ports.clock.now()));
    return toOrderDto(order.state, by.party, ports);
  };
