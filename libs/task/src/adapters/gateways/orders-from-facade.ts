import type { OrderFacade } from '@tandian/contracts';
import { Price } from '@tandian/kernel';
import { termsFrom } from '@tandian/platform';
import type { Orders } from '../../application/gateways/orders';

export const ordersFromFacade = (orders: OrderFacade): Orders => ({
  async getCommission(orderId) {
    const order = await orders.getOrder(orderId);
    const { id, merchantId, storeId, openedAt, reward, fee, status } = order;
    if (!openedAt) throw new Error(`Order ${id} is ${status} and has never been open.`);
    return {
      id,
      merchantId,
      storeId,
      openedAt,
      price: new Price(reward, fee),
      terms: termsFrom(order),
    };
  },
});
