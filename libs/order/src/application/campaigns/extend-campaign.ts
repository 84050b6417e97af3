import type { CampaignDto } from '../dto/campaign-dto';
import type { OrderPorts } from '../ports';
import { actOnCampaign, type CampaignCommand, type CampaignPorts } from './act-on-campaign';

export interface ExtendCampaignCommand extends CampaignCommand {
  claimBy: Date;
}

export const extendCampaign =
  (ports: CampaignPorts & Pick<OrderPorts, 'rules'>) =>
  (command: ExtendCampaignCommand): Promise<CampaignDto> =>
    actOnCampaign(ports, command, (it, now) =>
      it.extend(command.by, command.claimBy, ports.rules, now),
    );
