import type { AccountId, OrderId } from '@tandian/kernel';
import { type OrderDto, toOrderDto } from './order-dto';
import type { OrderPorts } from './ports';

type Ports = Pick<OrderPorts, 'orders' | 'clock'>;

export const closeOrder =
  ({ orders, clock }: Ports) =>
  async ({
    orderId,
    merchantId,
  }: {
    orderId: OrderId;
    merchantId: AccountId;
  }): Promise<OrderDto> => {
    const order = await orders.update(orderId, (it) => it.closeByMerchant(merchantId, clock.now()));
    return toOrderDto(order.state, 'merchant', clock.now());
  };

export const closeOrderAsStaff =
  ({ orders, clock }: Ports) =>
  async ({ orderId, note }: { orderId: OrderId; note: string | null }): Promise<OrderDto> => {
    const order = await orders.update(orderId, (it) => it.closeByStaff(note, clock.now()));
    return toOrderDto(order.state, 'staff', clock.now());
  };
