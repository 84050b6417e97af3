import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderCommand } from './order-command';
import type { OrderPorts } from './ports';

export interface ExtendOrderCommand extends OrderCommand {
  claimBy: Date;
}

export const extendOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders' | 'rules'>) =>
  async ({ orderId, by, claimBy }: ExtendOrderCommand): Promise<OrderDto> => {
    const { orders, rules, clock } = ports;
    const order = await orders.update(orderId, (it) => it.extend(by, claimBy, rules, clock.now()));
    return toOrderDto(order.state, by.party, ports);
  };
