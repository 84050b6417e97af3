import type { Money } from '@tandian/kernel';
import { type OrderDto, type OrderViewPorts, toOrderDto } from './dto/order-dto';
import type { OrderCommand } from './order-command';
import type { OrderPorts } from './ports';

export interface PayOrderCommand extends OrderCommand {
  expectedTotal?: Money;
}

/** Two commits in two contexts. If we die between them, the wallet's event makes the second. */
export const payOrder =
  (ports: OrderViewPorts & Pick<OrderPorts, 'orders' | 'venues' | 'escrow'>) =>
  async ({ orderId, by, expectedTotal }: PayOrderCommand): Promise<OrderDto> => {
    const { orders, venues, escrow, pricing, clock } = ports;
    const draft = await orders.get(orderId);
    const store = await venues.get(draft.state.storeId);
    const due = draft.paymentDue(by, store, pricing, clock.now(), expectedTotal);
    const payment = await escrow.deposit(draft.state, due);
    const order = await orders.update(orderId, (it) =>
      it.receivePayment(payment, pricing, clock.now()),
    );
    order.assertPaidBy(payment);
    return toOrderDto(order.state, by.party, ports);
  };
