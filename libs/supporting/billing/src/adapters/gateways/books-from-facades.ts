import type { OrderFacade, SpendingFacade } from '@tandian/contracts';
import type { Books } from '../../application/gateways/books';

export const booksFromFacades = (wallet: SpendingFacade, orders: OrderFacade): Books => ({
  getSpending: (merchantId) => wallet.getSpending(merchantId),
  findTopUp: (merchantId, id) => wallet.findDeposit(merchantId, id),
  async findOrder(merchantId, id) {
    const [order] = await orders.findOrders([id]);
    if (order?.merchantId !== merchantId) return null;
    const money = await wallet.findOrderMoney(merchantId, id);
    return (
      money && { title: order.title, storeName: order.storeName, slots: order.slots, ...money }
    );
  },
});
