import { values } from '@tandian/contracts';
import type { Party } from '@tandian/kernel';
import { z } from 'zod';
import type { Campaign } from '../../domain/campaign/campaign';
import { orderStatuses } from '../../domain/order/order-life-cycle';
import { orderActions, type OrderState } from '../../domain/order/order-state';
import { orderDto, type OrderViewPorts, toOrderDto } from './order-dto';

export const campaignDto = orderDto
  .omit({ storeId: true, storeName: true, campaign: true, closedAt: true, signals: true })
  .extend({
    id: values.campaignId,
    status: z.enum(orderStatuses).describe('That of the order which has come least far.'),
    slots: z.int().describe('For each store.'),
    orderIds: z.array(values.orderId),
    storeIds: z.array(values.storeId).describe('In the same order as `orderIds`.'),
    orders: z
      .partialRecord(z.enum(orderStatuses), z.int())
      .describe('How many are in each status.'),
    maxPerInfluencer: values.campaignPlace.shape.maxPerInfluencer,
    total: values.described(values.money, 'For all stores.'),
  })
  .meta({ id: 'Campaign' });
export type CampaignDto = z.output<typeof campaignDto>;

/** As much of each order as a campaign shows. */
export type OrderLine = Pick<
  OrderState,
  'id' | 'storeId' | 'status' | 'settledSlots' | 'refundedSlots'
>;

export function toCampaignDto(
  { id, createdAt }: Pick<CampaignDto, 'id' | 'createdAt'>,
  leader: OrderState,
  lines: readonly OrderLine[],
  party: Party,
  ports: OrderViewPorts,
): CampaignDto {
  const {
    storeId: _id,
    storeName: _name,
    campaign,
    closedAt: _at,
    ...shared
  } = toOrderDto(leader, party, ports);
  const sum = (slots: 'settledSlots' | 'refundedSlots'): number =>
    lines.reduce((total, line) => total + line[slots], 0);
  const orders: CampaignDto['orders'] = {};
  for (const { status } of lines) orders[status] = (orders[status] ?? 0) + 1;
  return {
    ...shared,
    id,
    createdAt,
    orderIds: lines.map((line) => line.id),
    storeIds: lines.map((line) => line.storeId),
    orders,
    maxPerInfluencer: campaign?.maxPerInfluencer ?? null,
    total: shared.total.times(lines.length),
    settledSlots: sum('settledSlots'),
    refundedSlots: sum('refundedSlots'),
    actions: orderActions(leader, party, ports.clock.now()).filter((it) => it !== 'copy'),
  };
}

export const showCampaign = (
  { state, leader }: Campaign,
  party: Party,
  ports: OrderViewPorts,
): CampaignDto =>
  toCampaignDto(
    state,
    leader.state,
    state.orders.map((order) => order.state),
    party,
    ports,
  );
