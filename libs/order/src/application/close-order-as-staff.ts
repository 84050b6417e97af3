import type { OrderId } from '@tandian/kernel';
import { type OrderDto, toOrderDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface CloseOrderAsStaffCommand {
  orderId: OrderId;
  note: string | null;
}

export const closeOrderAsStaff =
  ({ orders, pricing, clock }: Pick<OrderPorts, 'orders' | 'pricing' | 'clock'>) =>
  async ({ orderId, note }: CloseOrderAsStaffCommand): Promise<OrderDto> => {
    const order = await orders.update(orderId, (it) => it.closeByStaff(note, clock.now()));
    return toOrderDto(order.state, 'staff', { pricing, clock });
  };
