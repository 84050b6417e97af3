import { campaignEvents } from '@tandian/contracts';
import { idsWhere, type Rows, Table } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { type AccountId, type CampaignId, found } from '@tandian/kernel';
import type { Storage } from '@tandian/repositories';
import {
  Campaign,
  type CampaignEvent,
  type CampaignRepository,
  type CampaignState,
  campaignSubject,
} from '../../domain/campaign/campaign';
import { Order } from '../../domain/order/order';
import { type OrderDatabase, type SqlOrderRepository, toOrderState } from './sql-order-repository';

const takeEvents = eventsOf(({ id, merchantId }: CampaignState) => ({
  campaignId: id,
  merchantId,
})).as<CampaignEvent>({ Opened: campaignEvents.opened, Rejected: campaignEvents.rejected });

function restore(row: Rows.Campaign | undefined, orders: Order[]): Campaign {
  const { id, merchantId, createdAt } = found(row, campaignSubject);
  return Campaign.restore({
    id: id as CampaignId,
    merchantId: merchantId as AccountId,
    orders,
    createdAt,
  });
}

/** A campaign's own row never changes. Locking it keeps the set of its orders still. */
export function sqlCampaignRepository(
  { database, outbox }: Storage<OrderDatabase>,
  orders: SqlOrderRepository,
): CampaignRepository {
  const table = new Table<Rows.Campaign>(database, 'order.campaign');

  const appendEvents = (campaign: Campaign, changed: readonly Order[]): Promise<void> =>
    outbox.append([...changed.flatMap((it) => orders.takeEvents(it)), ...takeEvents(campaign)]);

  return {
    async get(campaignId) {
      const [row] = await table.read([campaignId]);
      const rows = await database.client.order.findMany({
        where: { campaignId },
        orderBy: { id: 'asc' },
      });
      return restore(
        row,
        rows.map((it) => Order.restore(toOrderState(it))),
      );
    },

    add: (campaign) =>
      database.transaction(async () => {
        const { orders: added, ...row } = campaign.state;
        await table.insert([row]);
        await orders.insert(added);
        await appendEvents(campaign, added);
      }),

    update: (campaignId, decide) =>
      database.transaction(async () => {
        const [row] = await table.lock([campaignId]);
        const locked = await orders.lock(await idsWhere(database.client.order, { campaignId }));
        const campaign = restore(row, [...locked.values()]);
        decide(campaign);
        const added = campaign.state.orders.filter(({ state }) => !locked.has(state.id));
        await orders.save(locked.values());
        await orders.insert(added);
        await appendEvents(campaign, [...locked.values(), ...added]);
        return campaign;
      }),
  };
}
