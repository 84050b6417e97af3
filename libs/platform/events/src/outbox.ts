import type { EventContract } from '@tandian/contracts';
import type { DatabaseOf } from '@tandian/database';
import { type Clock, type DomainEvent, newId } from '@tandian/kernel';
import { currentOperation, type Operation } from '@tandian/runtime';

export interface EventRecord {
  readonly id: string;
  readonly type: string;
  readonly version: number;
  readonly published: boolean;
  /** The record whose timeline this belongs to. */
  readonly subjectId: string;
  readonly payload: unknown;
  /** A staff member's explanation. Free text may name people, so it stays out of the payload. */
  readonly note: string | null;
  readonly operation: Operation | undefined;
}

type ContractFor<Payload> = Omit<EventContract<Payload>, 'decode'>;

/** Names a contract for every domain event, and compiles only if the event can fill it. */
export type ContractTable<Event extends DomainEvent, References> = {
  readonly [Type in Event['type']]: ContractFor<Event & { type: Type } & References>;
};

export const toEventRecord = <Payload>(
  { type, version, published, encode }: ContractFor<Payload>,
  subjectId: string,
  payload: Payload,
): EventRecord => ({
  id: newId(),
  type,
  version,
  published,
  subjectId,
  payload: encode(payload),
  note: (payload as { note?: string | null }).note ?? null,
  operation: currentOperation(),
});

interface Recorder<State, Event> {
  readonly state: State;
  takeEvents(): Event[];
}

/** `references` gives the ids that all of an aggregate's events carry, so that none repeats them. */
export const eventsOf = <State extends { readonly id: string }, References>(
  references: (state: State) => References,
): {
  as: <Event extends DomainEvent>(
    contracts: ContractTable<Event, References>,
  ) => (root: Recorder<State, Event>) => EventRecord[];
} => ({
  as:
    <Event extends DomainEvent>(contracts: ContractTable<Event, References>) =>
    (root: Recorder<State, Event>): EventRecord[] =>
      root.takeEvents().map((event) => {
        const contract = contracts[event.type as Event['type']] as ContractFor<unknown>;
        return toEventRecord(
          contract,
          root.state.id,
          Object.assign({}, references(root.state), event),
        );
      }),
});

export class Outbox {
  constructor(
    private readonly database: DatabaseOf,
    private readonly clock: Clock,
  ) {}

  /** Stores events in the open transaction: they exist exactly if the change that they tell of does. */
  async append(records: readonly EventRecord[]): Promise<void> {
    if (records.length === 0) return;
    if (!this.database.inTransaction) throw new Error('Events must commit with their cause.');
    const occurredAt = this.clock.now().toISOString();
    const rows = records.map(
      ({ id, type, version, published, subjectId, payload, note, operation }) => ({
        id,
        type,
        version,
        published,
        payload,
        note,
        subject_id: subjectId,
        occurred_at: occurredAt,
        actor_id: operation?.actor?.accountId,
        actor_party: operation?.actor?.party,
        correlation_id: operation?.requestId ?? id,
      }),
    );
    await this.database.execute`
      WITH stored AS (
        INSERT INTO platform.event
        SELECT * FROM json_populate_recordset(NULL::platform.event, ${JSON.stringify(rows)}::json)
        RETURNING id, type
      )
      INSERT INTO platform.outbox (event_id, type) SELECT id, type FROM stored`;
  }
}
