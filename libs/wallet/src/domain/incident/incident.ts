import {
  Aggregate,
  type Id,
  LifeCycle,
  newId,
  type Repository,
  type TopUpId,
} from '@tandian/kernel';

export type IncidentId = Id<'incident'>;

export const incidentKinds = [
  'bad_signature',
  'unknown_top_up',
  'mismatch',
  'refund',
  'chargeback',
  'chargeback_won',
] as const;
export const incidentStatuses = ['open', 'resolved'] as const;

export const incidentLifeCycle = new LifeCycle(
  { en: 'incident', zh: '支付异常' },
  incidentStatuses,
  {
    resolve: { from: ['open'], to: 'resolved', by: ['staff'] },
  },
);

export interface Finding {
  readonly kind: (typeof incidentKinds)[number];
  readonly provider: string;
  readonly topUpId: TopUpId | null;
  readonly detail: string;
  /** The same finding has the same, so that a provider's retries raise one incident. */
  readonly about: string;
}

export interface IncidentState extends Omit<Finding, 'about'> {
  readonly id: IncidentId;
  readonly key: string;
  readonly status: (typeof incidentStatuses)[number];
  readonly note: string | null;
  readonly createdAt: Date;
}

export type IncidentEvent = { type: 'Raised' } | { type: 'Resolved'; note: string };

/** Something from a provider that finance has to look at. */
export class Incident extends Aggregate<IncidentState, IncidentEvent> {
  static raise({ about, ...finding }: Finding, now: Date): Incident {
    const key = `${finding.provider}:${finding.kind}:${about}`;
    const incident = new Incident({
      ...finding,
      id: newId(),
      key,
      status: 'open',
      note: null,
      createdAt: now,
    });
    incident.record({ type: 'Raised' });
    return incident;
  }

  static restore(state: IncidentState): Incident {
    return new Incident(state);
  }

  resolve(note: string): void {
    this.change({ status: incidentLifeCycle.next(this.state.status, 'resolve'), note });
    this.record({ type: 'Resolved', note });
  }
}

export interface IncidentRepository extends Repository<Incident, IncidentId> {
  addIfAbsent(incident: Incident): Promise<void>;
}
