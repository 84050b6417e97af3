import type { CampaignId, Viewer } from '@tandian/kernel';
import type { Campaign } from '../../domain/campaign/campaign';
import { type CampaignDto, showCampaign } from '../dto/campaign-dto';
import type { OrderViewPorts } from '../dto/order-dto';
import type { OrderPorts } from '../ports';

/** What every command on a campaign says: which campaign, and who asks. */
export interface CampaignCommand {
  campaignId: CampaignId;
  by: Viewer;
}

export type CampaignPorts = OrderViewPorts & Pick<OrderPorts, 'campaigns'>;

export async function actOnCampaign(
  ports: CampaignPorts,
  { campaignId, by }: CampaignCommand,
  decide: (campaign: Campaign, now: Date) => void,
): Promise<CampaignDto> {
  const campaign = await ports.campaigns.update(campaignId, (it) => decide(it, ports.clock.now()));
  return showCampaign(campaign, by.party, ports);
}
