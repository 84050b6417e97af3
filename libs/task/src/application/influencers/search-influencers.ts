import { mapPage, type Page, type Viewer } from '@tandian/kernel';
import { type InfluencerDto, influencerView, type InfluencerViewPorts } from '../dto/standing-dto';
import type { InfluencerSearch } from '../gateways/influencers';
import type { TaskPorts } from '../ports';

export const searchInfluencers =
  (ports: InfluencerViewPorts & Pick<TaskPorts, 'influencers'>) =>
  async ({ by, ...search }: InfluencerSearch & { by: Viewer }): Promise<Page<InfluencerDto>> => {
    const page = await ports.influencers.search(search);
    return mapPage(page, await influencerView(ports, page.data, by));
  };
