import type { Money } from '@tandian/kernel';
import { type CampaignDto, showCampaign } from '../dto/campaign-dto';
import type { OrderPorts } from '../ports';
import type { CampaignCommand, CampaignPorts } from './act-on-campaign';

export interface PayCampaignCommand extends CampaignCommand {
  expectedTotal?: Money;
}

/** Two commits, each for all orders. If we die between them, the first of the wallet's events makes the second. */
export const payCampaign =
  (ports: CampaignPorts & Pick<OrderPorts, 'venues' | 'escrow'>) =>
  async ({ campaignId, by, expectedTotal }: PayCampaignCommand): Promise<CampaignDto> => {
    const { campaigns, venues, escrow, pricing, clock } = ports;
    const draft = await campaigns.get(campaignId);
    const stores = await venues.getAll(draft.storeIds);
    const due = draft.paymentDue(by, stores, pricing, clock.now(), expectedTotal);
    const orderIds = draft.state.orders.map(({ state }) => state.id);
    const payment = await escrow.depositForEach(orderIds, by.accountId, due);
    const campaign = await campaigns.update(campaignId, (it) =>
      it.receivePayment(payment, pricing, clock.now()),
    );
    campaign.leader.assertPaidBy(payment);
    return showCampaign(campaign, by.party, ports);
  };
