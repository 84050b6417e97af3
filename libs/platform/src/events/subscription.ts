import type { EventContract } from '@tandian/contracts';
import type { AccountId } from '@tandian/kernel';
import { columnsOf } from '../database/table';

export interface Envelope {
  readonly id: string;
  readonly type: string;
  readonly subjectId: string;
  readonly occurredAt: Date;
  readonly actorId: AccountId | null;
  readonly correlationId: string;
}

export type StoredEvent = Envelope & { readonly payload: unknown };

export const eventColumns = columnsOf('platform.event');

export interface Subscription {
  /** `context.what-it-does`. Inbox records are stored under it, so renaming one takes a migration. */
  readonly name: `${string}.${string}`;
  readonly eventType: string;
  readonly handle: (payload: unknown, envelope: Envelope) => Promise<unknown>;
}

/**
 * The handler runs in one transaction with its inbox record, so it takes effect exactly once. It
 * must cope with events in any order.
 */
export const subscribe = <Payload>(
  name: Subscription['name'],
  { type, decode }: Pick<EventContract<Payload>, 'type' | 'decode'>,
  handle: (payload: Payload, envelope: Envelope) => Promise<unknown>,
): Subscription => ({
  name,
  eventType: type,
  handle: (payload, envelope) => handle(decode(payload), envelope),
});

/** Each subscribing context has one queue, so a slow one holds up no other. */
export const queueOf = ({ name }: Subscription): string => `events-${name.split('.')[0]}`;
