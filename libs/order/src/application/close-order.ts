import type { AccountId, OrderId } from '@tandian/kernel';
import { type OrderDto, toOrderDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface CloseOrderCommand {
  orderId: OrderId;
  merchantId: AccountId;
}

export const closeOrder =
  ({ orders, pricing, clock }: Pick<OrderPorts, 'orders' | 'pricing' | 'clock'>) =>
  async ({ orderId, merchantId }: CloseOrderCommand): Promise<OrderDto> => {
    const order = await orders.update(orderId, (it) => it.closeByMerchant(merchantId, clock.now()));
    return toOrderDto(order.state, 'merchant', { pricing, clock });
  };
