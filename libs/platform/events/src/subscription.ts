import type { EventContract } from '@tandian/contracts';
import { Prisma } from '@tandian/database';
import type { AccountId } from '@tandian/kernel';

export interface Envelope {
  readonly id: string;
  readonly type: string;
  readonly subjectId: string;
  readonly occurredAt: Date;
  readonly actorId: AccountId | null;
  readonly correlationId: string;
}

export type StoredEvent = Envelope & { readonly payload: unknown };

/** Selects a `StoredEvent`. */
export const eventColumns = Prisma.sql`id, type, payload, subject_id AS "subjectId",
  occurred_at AS "occurredAt", actor_id AS "actorId", correlation_id AS "correlationId"`;

export interface Subscription {
  /** `context.what-it-does`. Inbox records are stored under it, so renaming one takes a migration. */
  readonly name: `${string}.${string}`;
  readonly eventType: string;
  readonly handle: (payload: unknown, envelope: Envelope) => Promise<unknown>;
  readonly batched?: boolean;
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

/**
 * Lets a subscriber's due events be handled at the same time, in one transaction, so that they share
 * their round trips. They share its locks too: the handler must change things in one step that is
 * itself grouped, such as the `update` of a `BatchedSqlRepository`, and must not read, wait and
 * then write.
 */
export const batched = (subscription: Subscription): Subscription => ({
  ...subscription,
  batched: true,
});

/** Each subscribing context has one queue, so a slow one holds up no other. */
export const queueOf = ({ name }: Subscription): string => `events-${name.split('.')[0]}`;
