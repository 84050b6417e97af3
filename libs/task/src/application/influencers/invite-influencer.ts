import { values } from '@tandian/contracts';
import type { AccountId, OrderId } from '@tandian/kernel';
import { z } from 'zod';
import type { TaskPorts } from '../ports';

export interface InviteInfluencerCommand {
  orderId: OrderId;
  influencerId: AccountId;
  merchantId: AccountId;
}

export const invitationDto = z
  .object({ orderId: values.orderId, influencerId: values.accountId })
  .meta({ id: 'Invitation' });

export const inviteInfluencer =
  ({ offers, influencers, clock }: Pick<TaskPorts, 'offers' | 'influencers' | 'clock'>) =>
  async ({
    orderId,
    influencerId,
    merchantId,
  }: InviteInfluencerCommand): Promise<z.output<typeof invitationDto>> => {
    const influencer = await influencers.get(influencerId);
    await offers.update(orderId, (offer) => offer.invite(merchantId, influencer.id, clock.now()));
    return { orderId, influencerId };
  };
