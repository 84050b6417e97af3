import type { AccountId, OrderId, StoreId } from '@tandian/kernel';
import { Order } from '../domain/order/order';
import { withDefaults } from '../domain/order/terms';
import { type OrderDto, toOrderDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface CopyOrderCommand {
  orderId: OrderId;
  merchantId: AccountId;
  /** Another store to order the same for. */
  storeId?: StoreId;
}

export const copyOrder =
  ({ orders, venues, pricing, rules, clock }: Omit<OrderPorts, 'escrow'>) =>
  async ({ orderId, merchantId, storeId }: CopyOrderCommand): Promise<OrderDto> => {
    const now = clock.now();
    const original = await orders.get(orderId);
    const terms = withDefaults(original.termsToCopy(merchantId, now), rules, now);
    const copy = Order.draft(
      merchantId,
      await venues.get(storeId ?? original.state.storeId),
      terms,
      pricing,
      now,
    );
    await orders.add(copy);
    return toOrderDto(copy.state, 'merchant', { pricing, clock });
  };
