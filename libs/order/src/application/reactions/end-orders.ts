import type { AccountId, StoreId } from '@tandian/kernel';
import type { EndCause } from '../../domain/order/order-life-cycle';
import type { OrderPorts } from '../ports';

export interface EndOrdersCommand {
  /** Left out for all of the merchant's stores. */
  storeId?: StoreId;
  merchantId: AccountId | null;
  cause: EndCause;
  at: Date;
}

export const endOrders =
  ({ orders, clock }: Pick<OrderPorts, 'orders' | 'clock'>) =>
  async ({ storeId, merchantId, cause, at }: EndOrdersCommand): Promise<void> => {
    const ids = merchantId ? await orders.findLiveIds(merchantId, storeId) : [];
    await orders.updateEach(ids, (order) => order.endIfPaidBy(cause, at, clock.now()));
  };
