import type { CampaignDto } from '../dto/campaign-dto';
import { actOnCampaign, type CampaignCommand, type CampaignPorts } from './act-on-campaign';

export interface CloseCampaignCommand extends CampaignCommand {
  /** From staff, for the timeline. */
  note: string | null;
}

export const closeCampaign =
  (ports: CampaignPorts) =>
  (command: CloseCampaignCommand): Promise<CampaignDto> =>
    actOnCampaign(ports, command, (it, now) => it.close(command.by, command.note, now));
