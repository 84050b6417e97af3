import type { AccountId, Viewer } from '@tandian/kernel';
import { type InfluencerDto, influencerView, type InfluencerViewPorts } from '../dto/standing-dto';
import type { TaskPorts } from '../ports';

export interface BlockInfluencerCommand {
  influencerId: AccountId;
  by: Viewer;
  /** False lifts the block. Tasks that already run go on either way. */
  blocked: boolean;
}

export const blockInfluencer =
  (ports: InfluencerViewPorts & Pick<TaskPorts, 'influencers'>) =>
  async ({ influencerId, by, blocked }: BlockInfluencerCommand): Promise<InfluencerDto> => {
    const influencer = await ports.influencers.get(influencerId);
    await ports.blocks.set(by.accountId, influencerId, blocked);
    return (await influencerView(ports, [influencer], by))(influencer);
  };
