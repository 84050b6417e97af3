import { financeEvents } from '@tandian/contracts';
import { idsWhere, listOf, type Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { Money } from '@tandian/kernel';
import { SqlRepository } from '@tandian/repositories';
import {
  type Finding,
  Incident,
  type IncidentEvent,
  type IncidentId,
  incidentLifeCycle,
  type IncidentRepository,
  type IncidentState,
  keyOf,
} from '../../domain/incident/incident';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WalletDatabase, WalletPlatform } from './wallet-database';

export const toIncidentState = (
  { amount, ...row }: Rows.Incident,
  currency: string,
): IncidentState => ({
  ...(row as Omit<IncidentState, 'amount'>),
  amount: amount === null ? null : Money.of(amount, currency),
});

export class SqlIncidentRepository
  extends SqlRepository<Incident, Rows.Incident, WalletDatabase>
  implements IncidentRepository
{
  constructor(platform: WalletPlatform) {
    super(platform, {
      table: 'wallet.incident',
      subject: incidentLifeCycle.subject,
      toRow: ({ amount, ...incident }) => ({
        ...incident,
        amount: amount && BigInt(amount.amount),
      }),
      restore: (row) => Incident.restore(toIncidentState(row, platform.region.currency)),
      takeEvents: eventsOf(({ id, kind }: IncidentState) => ({
        incidentId: id,
        kind,
      })).as<IncidentEvent>({
        Raised: financeEvents.incidentRaised,
        Resolved: financeEvents.incidentResolved,
      }),
    });
  }

  async withoutRaised(findings: readonly Finding[]): Promise<Finding[]> {
    if (findings.length === 0) return [];
    const rows = await this.storage.database.query<{ key: string }[]>`
      SELECT key FROM wallet.incident WHERE key = ANY(${listOf(findings.map(keyOf), 'text')})`;
    const raised = new Set(rows.map(({ key }) => key));
    return findings.filter((it) => !raised.has(keyOf(it)));
  }

  findOpenIdsAbout(withdrawalId: WithdrawalId): Promise<IncidentId[]> {
    return idsWhere(this.client.incident, { status: 'open', withdrawalId });
  }
}
