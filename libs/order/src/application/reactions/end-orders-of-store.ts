import type { AccountId, StoreId } from '@tandian/kernel';
import type { EndCause } from '../../domain/order/order-life-cycle';
import type { OrderPorts } from '../ports';

export interface StoreLost {
  storeId: StoreId;
  merchantId: AccountId | null;
  cause: EndCause;
  at: Date;
}

export const endOrdersOfStore =
  ({ orders, clock }: Pick<OrderPorts, 'orders' | 'clock'>) =>
  async ({ storeId, merchantId, cause, at }: StoreLost): Promise<void> => {
    const ids = merchantId ? await orders.findLiveIds(storeId, merchantId) : [];
    await orders.updateEach(ids, (order) => order.loseStore(cause, at, clock.now()));
  };
