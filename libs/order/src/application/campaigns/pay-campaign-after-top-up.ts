import type { Id } from '@tandian/kernel';
import type { CampaignDto } from '../dto/campaign-dto';
import type { OrderPorts } from '../ports';
import { actOnCampaign, type CampaignPorts } from './act-on-campaign';
import type { PayCampaignCommand } from './pay-campaign';

export interface PayCampaignAfterTopUpCommand extends PayCampaignCommand {
  topUpId: Id<'top-up'>;
}

export const payCampaignAfterTopUp =
  (ports: CampaignPorts & Pick<OrderPorts, 'venues'>) =>
  async (command: PayCampaignAfterTopUpCommand): Promise<CampaignDto> => {
    const { campaignId, by, topUpId, expectedTotal } = command;
    const stores = await ports.venues.getAll((await ports.campaigns.get(campaignId)).storeIds);
    return actOnCampaign(ports, command, (it, now) =>
      it.planPayment(by, stores, ports.pricing, now, topUpId, expectedTotal),
    );
  };
