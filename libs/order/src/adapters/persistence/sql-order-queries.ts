import { found, type Viewer } from '@tandian/kernel';
import { given, hasText, newestFirst, type Prisma, type Rows } from '@tandian/platform';
import { type OrderViewPorts, toOrderDto } from '../../application/order-dto';
import type { OrderQueries } from '../../application/order-queries';
import { orderLifeCycle } from '../../domain/order/order-life-cycle';
import { type OrderDatabase, toOrderState } from './order-table';

/** A draft is the merchant's own business until it is paid. */
const seenBy = ({ party, accountId }: Viewer): Prisma.OrderWhereInput =>
  party === 'staff' ? { paidAt: { not: null } } : { merchantId: accountId };

export const sqlOrderQueries = (database: OrderDatabase, ports: OrderViewPorts): OrderQueries => ({
  async getOrder({ viewer, orderId }) {
    const row = await database.client.order.findFirst({
      where: { id: orderId, ...seenBy(viewer) },
    });
    return toOrderDto(toOrderState(found(row, orderLifeCycle.subject)), viewer.party, ports);
  },

  listOrders: ({ viewer, status, storeId, merchantId, q, ...request }) =>
    newestFirst(
      request,
      database.client.order,
      {
        ...given({ status, storeId, merchantId }),
        ...(q && { OR: [{ title: hasText(q) }, { storeName: hasText(q) }] }),
        ...seenBy(viewer),
      },
      (row: Rows.Order) => toOrderDto(toOrderState(row), viewer.party, ports),
    ),
});
