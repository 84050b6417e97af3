import type { AccountId, OrderId, Page, PageRequest, StoreId, Viewer } from '@tandian/kernel';
import type { OrderStatus } from '../domain/order/order-life-cycle';
import type { OrderDto } from './dto/order-dto';

export interface OrderQueries {
  getOrder(query: { by: Viewer; orderId: OrderId }): Promise<OrderDto>;
  listOrders(
    query: PageRequest & {
      by: Viewer;
      status?: OrderStatus;
      storeId?: StoreId;
      merchantId?: AccountId;
      q?: string;
    },
  ): Promise<Page<OrderDto>>;
}
