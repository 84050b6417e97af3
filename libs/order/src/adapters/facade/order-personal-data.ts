import type { PersonalDataFacade } from '@tandian/contracts';
import { everyItem } from '@tandian/database';
import type { OrderQueries } from '../../application/order-queries';
import { unsettledStatuses } from '../../domain/order/order-life-cycle';
import type { OrderDatabase } from '../persistence/sql-order-repository';

export const orderPersonalData = (
  database: OrderDatabase,
  queries: OrderQueries,
): PersonalDataFacade => ({
  exportFor: (accountId) => ({
    orders: everyItem((page) =>
      queries.listOrders({ ...page, by: { accountId, party: 'merchant' } }),
    ),
  }),
  async findOpenBusiness(merchantId) {
    const where = { merchantId, status: { in: [...unsettledStatuses] } };
    return (await database.client.order.findFirst({ where })) ? ['orders'] : [];
  },
});
