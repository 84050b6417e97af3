import type { AccountId, Viewer } from '@tandian/kernel';
import { type InfluencerDto, influencerView, type InfluencerViewPorts } from '../dto/standing-dto';
import type { TaskPorts } from '../ports';

export const getInfluencer =
  (ports: InfluencerViewPorts & Pick<TaskPorts, 'influencers'>) =>
  async ({ influencerId, by }: { influencerId: AccountId; by: Viewer }): Promise<InfluencerDto> => {
    const influencer = await ports.influencers.get(influencerId);
    return (await influencerView(ports, [influencer], by))(influencer);
  };
