import type { IncidentId } from '../../domain/incident/incident';
import { type IncidentDto, toIncidentDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

export const resolveIncident =
  ({ incidents }: Pick<WalletPorts, 'incidents'>) =>
  async ({ incidentId, note }: { incidentId: IncidentId; note: string }): Promise<IncidentDto> =>
    toIncidentDto((await incidents.update(incidentId, (it) => it.resolve(note))).state);
