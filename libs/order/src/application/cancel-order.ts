import type { AccountId, OrderId } from '@tandian/kernel';
import { type OrderDto, toOrderDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface CancelOrderCommand {
  orderId: OrderId;
  merchantId: AccountId;
}

export const cancelOrder =
  ({ orders, pricing, clock }: Pick<OrderPorts, 'orders' | 'pricing' | 'clock'>) =>
  async ({ orderId, merchantId }: CancelOrderCommand): Promise<OrderDto> =>
    toOrderDto((await orders.update(orderId, (it) => it.cancel(merchantId))).state, 'merchant', {
      pricing,
      clock,
    });
