import type { OrderFacade, OrderSummary } from '@tandian/contracts';
import { groupedListLookup, idsWhere, type Rows, Table } from '@tandian/database';
import { byId, found, type OrderId } from '@tandian/kernel';
import { orderLifeCycle, unsettledStatuses } from '../../domain/order/order-life-cycle';
import { unsettledOf } from '../../domain/order/order-state';
import { type OrderDatabase, toOrderState } from '../persistence/sql-order-repository';

function toSummary(row: Rows.Order): OrderSummary {
  const order = toOrderState(row);
  const { id, merchantId, storeId, status, openedAt, terms, campaign, prices } = order;
  return {
    id,
    merchantId,
    storeId,
    storeName: row.storeName,
    status,
    openedAt,
    campaign,
    fee: prices.price.fee,
    tiers: prices.tiers,
    unsettled: unsettledOf(order),
    ...terms.values,
  };
}

export function orderFacade(database: OrderDatabase): OrderFacade {
  const table = new Table<Rows.Order>(database, 'order.order');
  const findOrders = groupedListLookup(database, async (ids: OrderId[]) =>
    byId((await table.read(ids)).map(toSummary)),
  );
  return {
    findOrders,
    findUnsettledIds: (batch) =>
      idsWhere(database.client.order, { status: { in: [...unsettledStatuses] } }, batch),
    getOrder: async (id) => found((await findOrders([id]))[0], orderLifeCycle.subject),
  };
}
