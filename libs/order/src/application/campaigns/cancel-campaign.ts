import type { CampaignDto } from '../dto/campaign-dto';
import { actOnCampaign, type CampaignCommand, type CampaignPorts } from './act-on-campaign';

export const cancelCampaign =
  (ports: CampaignPorts) =>
  (command: CampaignCommand): Promise<CampaignDto> =>
    actOnCampaign(ports, command, (it) => it.cancel(command.by));
