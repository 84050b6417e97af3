import type { AccountId, OrderId } from '@tandian/kernel';
import { type OrderDto, toOrderDto } from './order-dto';
import type { OrderPorts } from './ports';

export interface PayOrderCommand {
  orderId: OrderId;
  merchantId: AccountId;
}

/** Two commits in two contexts. If we die between them, the wallet's event makes the second. */
export const payOrder =
  ({ orders, venues, escrow, pricing, clock }: Omit<OrderPorts, 'rules'>) =>
  async ({ orderId, merchantId }: PayOrderCommand): Promise<OrderDto> => {
    const draft = await orders.get(orderId);
    const due = draft.paymentDue(
      merchantId,
      await venues.get(draft.state.storeId),
      pricing,
      clock.now(),
    );
    const payment = await escrow.deposit(draft.state, due);
    const order = await orders.update(orderId, (it) =>
      it.receivePayment(payment, pricing, clock.now()),
    );
    order.assertPaidBy(payment);
    return toOrderDto(order.state, 'merchant', clock.now());
  };
