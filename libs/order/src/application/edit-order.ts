import type { StoreId } from '@tandian/kernel';
import type { TermValues } from '../domain/order/terms';
import { assertOwnImages } from './assert-own-images';
import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderCommand } from './order-command';
import type { OrderPorts } from './ports';

export interface EditOrderCommand extends OrderCommand {
  storeId?: StoreId;
  changes: Partial<TermValues>;
}

export const editOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders' | 'venues' | 'uploads' | 'rules'>) =>
  async ({ orderId, by, storeId, changes }: EditOrderCommand): Promise<OrderDto> => {
    const { orders, venues, pricing, rules, clock } = ports;
    await assertOwnImages(ports, by, changes);
    const store = await venues.get(storeId ?? (await orders.get(orderId)).state.storeId);
    const order = await orders.update(orderId, (it) =>
      it.edit(by, store, changes, pricing, rules, clock.now()),
    );
    return toOrderDto(order.state, by.party, ports);
  };
