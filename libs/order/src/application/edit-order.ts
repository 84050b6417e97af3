import type { AccountId, OrderId, StoreId } from '@tandian/kernel';
import type { Terms } from '../domain/order/terms';
import { type OrderDto, toOrderDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface EditOrderCommand {
  orderId: OrderId;
  merchantId: AccountId;
  storeId?: StoreId;
  changes: Partial<Terms>;
}

export const editOrder =
  ({ orders, venues, pricing, rules, clock }: Omit<OrderPorts, 'escrow'>) =>
  async ({ orderId, merchantId, storeId, changes }: EditOrderCommand): Promise<OrderDto> => {
    const now = clock.now();
    const store = await venues.get(storeId ?? (await orders.get(orderId)).state.storeId);
    const order = await orders.update(orderId, (it) =>
      it.edit(merchantId, store, changes, pricing, rules, now),
    );
    return toOrderDto(order.state, 'merchant', { pricing, clock });
  };
