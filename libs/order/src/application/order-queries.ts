import type {
  AccountId,
  CampaignId,
  OrderId,
  Page,
  PageRequest,
  StoreId,
  Viewer,
} from '@tandian/kernel';
import type { OrderStatus } from '../domain/order/order-life-cycle';
import type { CampaignDto } from './dto/campaign-dto';
import type { OrderDto } from './dto/order-dto';

export interface OrderQueries {
  getOrder(query: { by: Viewer; orderId: OrderId }): Promise<OrderDto>;
  listOrders(
    query: PageRequest & {
      by: Viewer;
      status?: OrderStatus;
      storeId?: StoreId;
      merchantId?: AccountId;
      campaignId?: CampaignId;
      /** True for only the orders of campaigns, false for only the others. */
      inCampaign?: boolean;
      q?: string;
    },
  ): Promise<Page<OrderDto>>;
}

export interface CampaignQueries {
  getCampaign(query: { by: Viewer; campaignId: CampaignId }): Promise<CampaignDto>;
  listCampaigns(query: PageRequest & { by: Viewer }): Promise<Page<CampaignDto>>;
}
