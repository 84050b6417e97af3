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
    const outlines = byId(
      campaigns.map(({ id }) => {
        const own = lines.filter((it) => it.campaignId === id);
        const status = statusAmong(own.map((it) => it.status));
        const leader = own.find((it) => it.status === status);
        return { id, lines: own, leaderId: found(leader, campaignSubject).id };
      }),
    );
    const leaders = byId(
      await database.client.order.findMany({
        where: { id: { in: [...outlines.values()].map(({ leaderId }) => leaderId) } },
      }),
    );
    return ({ id, createdAt }) => {
      const outline = found(outlines.get(id), campaignSubject);
      return toCampaignDto(
        { id: id as CampaignId, createdAt },
        toOrderState(found(leaders.get(outline.leaderId), campaignSubject)),
        outline.lines,
        party,
        ports,
      );
    };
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
