import type { StoreId } from '@tandian/kernel';
import { Order } from '../domain/order/order';
import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderCommand } from './order-command';
import type { OrderPorts } from './ports';

export interface CopyOrderCommand extends OrderCommand {
  /** Another store to order the same for. */
  storeId?: StoreId;
}

export const copyOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders' | 'venues' | 'rules'>) =>
  async ({ orderId, by, storeId }: CopyOrderCommand): Promise<OrderDto> => {
    const { orders, venues, pricing, rules, clock } = ports;
    const original = await orders.get(orderId);
    const terms = original.termsToCopy(by, rules, clock.now());
    const store = await venues.get(storeId ?? original.state.storeId);
    const order = Order.draft(by, store, terms, pricing, clock.now());
    await orders.add(order);
    return toOrderDto(order.state, by.party, ports);
  };
