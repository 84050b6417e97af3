import type { StoreId, Viewer } from '@tandian/kernel';
import { Campaign } from '../../domain/campaign/campaign';
import { type ProposedTerms, Terms } from '../../domain/order/terms';
import { assertOwnImages } from '../assert-own-images';
import { type CampaignDto, showCampaign } from '../dto/campaign-dto';
import type { OrderPorts } from '../ports';
import type { CampaignPorts } from './act-on-campaign';

export interface DraftCampaignCommand {
  by: Viewer;
  storeIds: readonly StoreId[];
  maxPerInfluencer: number | null;
  terms: ProposedTerms;
}

export const draftCampaign =
  (ports: CampaignPorts & Pick<OrderPorts, 'venues' | 'uploads' | 'rules'>) =>
  async ({ by, storeIds, maxPerInfluencer, terms }: DraftCampaignCommand): Promise<CampaignDto> => {
    const { campaigns, venues, pricing, rules, clock } = ports;
    await assertOwnImages(ports, by, terms);
    const branches = { stores: await venues.getAll(storeIds), maxPerInfluencer };
    const now = clock.now();
    const campaign = Campaign.draft(by, branches, Terms.of(terms, rules, now), pricing, now);
    await campaigns.add(campaign);
    return showCampaign(campaign, by.party, ports);
  };
