import { newestFirst, type Rows } from '@tandian/database';
import { byId, type CampaignId, found, mapPage, type Party } from '@tandian/kernel';
import {
  type CampaignDto,
  type OrderLine,
  toCampaignDto,
} from '../../application/dto/campaign-dto';
import type { OrderViewPorts } from '../../application/dto/order-dto';
import type { CampaignQueries } from '../../application/order-queries';
import { campaignSubject, statusAmong } from '../../domain/campaign/campaign';
import { type OrderDatabase, toOrderState } from './sql-order-repository';

export function sqlCampaignQueries(
  database: OrderDatabase,
  ports: OrderViewPorts,
): CampaignQueries {
  /** Reads the terms of one order for each campaign, and only a line for each of the others. */
  async function viewOf(
    campaigns: readonly Rows.Campaign[],
    party: Party,
  ): Promise<(campaign: Rows.Campaign) => CampaignDto> {
    const lines = await database.query<(OrderLine & { campaignId: string })[]>`
      SELECT id, campaign_id AS "campaignId", store_id AS "storeId", status,
        settled_slots AS "settledSlots", refunded_slots AS "refundedSlots"
      FROM "order"."order" WHERE campaign_id = ANY(${campaigns.map(({ id }) => id)}::uuid[]) ORDER BY id`;
    const linesOf = (id: string): OrderLine[] => lines.filter((it) => it.campaignId === id);
    function leaderIdOf(id: string): string {
      const status = statusAmong(linesOf(id).map((it) => it.status));
      return found(
        linesOf(id).find((it) => it.status === status),
        campaignSubject,
      ).id;
    }
    const leaders = byId(
      await database.client.order.findMany({
        where: { id: { in: campaigns.map(({ id }) => leaderIdOf(id)) } },
      }),
    );
    return ({ id, createdAt }) =>
      toCampaignDto(
        { id: id as CampaignId, createdAt },
        toOrderState(found(leaders.get(leaderIdOf(id)), campaignSubject)),
        linesOf(id),
        party,
        ports,
      );
  }

  return {
    async getCampaign({ by, campaignId: id }) {
      const row = found(
        await database.client.campaign.findFirst({ where: { id, merchantId: by.accountId } }),
        campaignSubject,
      );
      return (await viewOf([row], by.party))(row);
    },

    async listCampaigns({ by, ...request }) {
      const page = await newestFirst(
        request,
        database.client.campaign,
        { merchantId: by.accountId },
        (row: Rows.Campaign) => row,
      );
      return mapPage(page, await viewOf(page.data, by.party));
    },
  };
}
