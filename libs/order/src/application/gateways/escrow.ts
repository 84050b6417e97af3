import type { AccountId, OrderId } from '@tandian/kernel';
import type { Payment } from '../../domain/order/order-state';

export interface Escrow {
  /** Takes the money from the merchant's balance. A repeat takes nothing and gives the first payment. */
  deposit(order: { id: OrderId; merchantId: AccountId }, payment: Payment): Promise<Payment>;
  /** The same payment for each of these orders, or for none. */
  depositForEach(
    orderIds: readonly OrderId[],
    merchantId: AccountId,
    payment: Payment,
  ): Promise<Payment>;
}
