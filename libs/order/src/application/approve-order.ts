import type { OrderId } from '@tandian/kernel';
import { type OrderDto, toOrderDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface ApproveOrderCommand {
  orderId: OrderId;
}

export const approveOrder =
  ({
    orders,
    venues,
    rules,
    pricing,
    clock,
  }: Pick<OrderPorts, 'orders' | 'venues' | 'rules' | 'pricing' | 'clock'>) =>
  async ({ orderId }: ApproveOrderCommand): Promise<OrderDto> => {
    const store = await venues.get((await orders.get(orderId)).state.storeId);
    const order = await orders.update(orderId, (it) => it.approve(store, rules, clock.now()));
    return toOrderDto(order.state, 'staff', { pricing, clock });
  };
