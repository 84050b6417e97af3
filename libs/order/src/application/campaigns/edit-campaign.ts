import type { StoreId } from '@tandian/kernel';
import type { TermValues } from '../../domain/order/terms';
import { assertOwnImages } from '../assert-own-images';
import type { CampaignDto } from '../dto/campaign-dto';
import type { OrderPorts } from '../ports';
import { actOnCampaign, type CampaignCommand, type CampaignPorts } from './act-on-campaign';

export interface EditCampaignCommand extends CampaignCommand {
  storeIds?: readonly StoreId[];
  maxPerInfluencer?: number | null;
  changes: Partial<TermValues>;
}

export const editCampaign =
  (ports: CampaignPorts & Pick<OrderPorts, 'venues' | 'uploads' | 'rules'>) =>
  async (command: EditCampaignCommand): Promise<CampaignDto> => {
    const { campaigns, venues, pricing, rules } = ports;
    const { by, changes, campaignId } = command;
    await assertOwnImages(ports, by, changes);
    const before = await campaigns.get(campaignId);
    const {
      storeIds = before.storeIds,
      maxPerInfluencer = before.leader.state.campaign?.maxPerInfluencer ?? null,
    } = command;
    const branches = { stores: await venues.getAll(storeIds), maxPerInfluencer };
    return actOnCampaign(ports, command, (it, now) =>
      it.edit(by, branches, changes, pricing, rules, now),
    );
  };
