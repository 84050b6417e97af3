import { financeEvents } from '@tandian/contracts';
import { Money } from '@tandian/kernel';
import { AggregateTable, eventsOf, type Rows } from '@tandian/platform';
import {
  Incident,
  type IncidentEvent,
  incidentLifeCycle,
  type IncidentRepository,
  type IncidentState,
} from '../../domain/incident/incident';
import type { WalletPlatform } from './wallet-database';

export const toIncidentState = (
  { amount, ...row }: Rows.Incident,
  currency: string,
): IncidentState => ({
  ...(row as Omit<IncidentState, 'amount'>),
  amount: amount === null ? null : Money.of(amount, currency),
});

export const incidentTable = (platform: WalletPlatform): IncidentRepository =>
  new AggregateTable<Incident, Rows.Incident>(platform, {
    table: 'wallet.incident',
    subject: incidentLifeCycle.subject,
    toRow: ({ amount, ...incident }) => ({ ...incident, amount: amount && BigInt(amount.amount) }),
    restore: (row) => Incident.restore(toIncidentState(row, platform.region.currency)),
    takeEvents: eventsOf(({ id, kind }: IncidentState) => ({
      incidentId: id,
      kind,
    })).as<IncidentEvent>({
      Raised: financeEvents.incidentRaised,
      Resolved: financeEvents.incidentResolved,
    }),
  });
