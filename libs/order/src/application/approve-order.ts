import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderCommand } from './order-command';
import type { OrderPorts } from './ports';

export const approveOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders' | 'venues' | 'rules'>) =>
  async ({ orderId, by }: OrderCommand): Promise<OrderDto> => {
    const { orders, venues, rules, clock } = ports;
    const store = await venues.get((await orders.get(orderId)).state.storeId);
    const order = await orders.update(orderId, (it) => it.approve(by, store, rules, clock.now()));
    return toOrderDto(order.state, by.party, ports);
  };
