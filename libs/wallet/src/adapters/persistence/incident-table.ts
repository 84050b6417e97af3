import { financeEvents } from '@tandian/contracts';
import { AggregateTable, eventsOf, type Rows } from '@tandian/platform';
import {
  Incident,
  type IncidentEvent,
  incidentLifeCycle,
  type IncidentRepository,
  type IncidentState,
} from '../../domain/incident/incident';
import type { WalletPlatform } from './wallet-database';

export const toIncidentState = (row: Rows.Incident): IncidentState => row as IncidentState;

export const incidentTable = (platform: WalletPlatform): IncidentRepository =>
  new AggregateTable<Incident, Rows.Incident>(platform, {
    table: 'wallet.incident',
    subject: incidentLifeCycle.subject,
    toRow: (state) => state,
    restore: (row) => Incident.restore(toIncidentState(row)),
    takeEvents: eventsOf(({ id, kind }: IncidentState) => ({
      incidentId: id,
      kind,
    })).as<IncidentEvent>({
      Raised: financeEvents.incidentRaised,
      Resolved: financeEvents.incidentResolved,
    }),
  });
