import type { OrderFacade } from '@tandian/contracts';
import { NotFound, Price } from '@tandian/kernel';
import type { Orders } from '../../application/gateways/orders';
import { offerSubject } from '../../domain/offer/offer';
import { offerTermsFrom } from '../offer-terms';

export const ordersFromFacade = (orders: OrderFacade): Orders => ({
  async getCommission(orderId) {
    const order = await orders.getOrder(orderId);
    const { id, merchantId, storeId, openedAt, reward, fee, tiers, campaign } = order;
    if (!openedAt) throw NotFound(offerSubject);
    return {
      id,
      merchantId,
      storeId,
      openedAt,
      price: new Price(reward, fee),
      tiers,
      campaign,
      terms: offerTermsFrom(order),
    };
  },
});
