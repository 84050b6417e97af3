import { given, newestFirst, type Prisma, type Rows } from '@tandian/database';
import { found, type Viewer } from '@tandian/kernel';
import { matching } from '@tandian/search';
import { type OrderViewPorts, toOrderDto } from '../../application/dto/order-dto';
import type { OrderQueries } from '../../application/order-queries';
import { orderLifeCycle } from '../../domain/order/order-life-cycle';
import { type OrderDatabase, toOrderState } from './sql-order-repository';

/** A draft is the merchant's own business until it is paid. */
const seenBy = ({ party, accountId }: Viewer): Prisma.OrderWhereInput =>
  party === 'staff' ? { paidAt: { not: null } } : { merchantId: accountId };

export const sqlOrderQueries = (database: OrderDatabase, ports: OrderViewPorts): OrderQueries => ({
  async getOrder({ by, orderId }) {
    const row = await database.client.order.findFirst({
      where: { id: orderId, ...seenBy(by) },
    });
    return toOrderDto(toOrderState(found(row, orderLifeCycle.subject)), by.party, ports);
  },

  listOrders: ({ by, status, storeId, merchantId, campaignId, inCampaign, q, ...request }) =>
    newestFirst(
      request,
      database.client.order,
      {
        ...(inCampaign !== undefined && { campaignId: inCampaign ? { not: null } : null }),
        ...given({ status, storeId, merchantId, campaignId }),
        ...matching(q),
        ...seenBy(by),
      },
      (row: Rows.Order) => toOrderDto(toOrderState(row), by.party, ports),
    ),
});
