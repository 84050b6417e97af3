import type { AccountId, Money, OrderId } from '@tandian/kernel';
import { type OrderDto, toOrderDto } from './dto/order-dto';
import type { OrderPorts } from './ports';

export interface PayOrderCommand {
  orderId: OrderId;
  merchantId: AccountId;
  expectedTotal?: Money;
}

/** Two commits in two contexts. If we die between them, the wallet's event makes the second. */
export const payOrder =
  ({ orders, venues, escrow, pricing, clock }: Omit<OrderPorts, 'rules'>) =>
  async ({ orderId, merchantId, expectedTotal }: PayOrderCommand): Promise<OrderDto> => {
    const draft = await orders.get(orderId);
    const due = draft.paymentDue(
      merchantId,
      await venues.get(draft.state.storeId),
      pricing,
      clock.now(),
      expectedTotal,
    );
    const payment = await escrow.deposit(draft.state, due);
    const order = await orders.update(orderId, (it) =>
      it.receivePayment(payment, pricing, clock.now()),
    );
    order.assertPaidBy(payment);
    return toOrderDto(order.state, 'merchant', { pricing, clock });
  };
