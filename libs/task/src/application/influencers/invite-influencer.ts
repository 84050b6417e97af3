import type { AccountId, OrderId, Viewer } from '@tandian/kernel';
import type { InvitationDto } from '../dto/offer-dto';
import type { TaskPorts } from '../ports';
import { openOffer } from '../reactions/open-offer';

export interface InviteInfluencerCommand {
  orderId: OrderId;
  influencerId: AccountId;
  by: Viewer;
}

export const inviteInfluencer =
  (ports: Pick<TaskPorts, 'offers' | 'orders' | 'stores' | 'influencers' | 'clock'>) =>
  async ({ orderId, influencerId, by }: InviteInfluencerCommand): Promise<InvitationDto> => {
    const { offers, influencers, clock } = ports;
    const influencer = await influencers.get(influencerId);
    // An order is open a moment before its offer is stored.
    await openOffer(ports)({ orderId });
    await offers.update(orderId, (offer) => offer.invite(by, influencer.id, clock.now()));
    return { orderId, influencerId };
  };
