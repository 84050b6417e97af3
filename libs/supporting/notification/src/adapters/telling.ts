import type { EventContract } from '@tandian/contracts';
import { batched, subscribe, type Subscription } from '@tandian/events';
import type { AccountId, Money, OrderId, Party, StoreId } from '@tandian/kernel';
import type { NotificationPorts } from '../application/inbox';
import type { NoticeKind } from '../domain/notices';
import type { Facts, Recipient } from '../domain/notification';

export type Told = [to: Recipient | null, kind: NoticeKind] | false | undefined;

export const merchant = (accountId: AccountId | null): Recipient | null =>
  accountId && { accountId, party: 'merchant' };
export const influencer = (accountId: AccountId): Recipient => ({ accountId, party: 'influencer' });

export interface Sides {
  readonly merchantId: AccountId;
  readonly influencerId: AccountId;
}

export const toMerchant =
  (kind: NoticeKind) =>
  (event: { merchantId: AccountId }): Told[] => [[merchant(event.merchantId), kind]];
export const toInfluencer =
  (kind: NoticeKind) =>
  (event: { influencerId: AccountId }): Told[] => [[influencer(event.influencerId), kind]];
export const toOwner =
  (kind: NoticeKind) =>
  (event: { ownerId: AccountId | null }): Told[] => [[merchant(event.ownerId), kind]];
export const toBothSides =
  (kind: NoticeKind) =>
  (event: Sides): Told[] => [...toMerchant(kind)(event), ...toInfluencer(kind)(event)];
export const toBothMerchants =
  (kind: NoticeKind) =>
  (event: { fromId: AccountId; toId: AccountId }): Told[] => [
    [merchant(event.fromId), kind],
    [merchant(event.toId), kind],
  ];
export const toHolder =
  (kind: NoticeKind) =>
  ({ accountId, role }: { accountId: AccountId; role: Party }): Told[] => [
    [{ accountId, party: role }, kind],
  ];

interface Known {
  readonly orderId?: OrderId;
  readonly storeId?: StoreId;
  readonly dueAt?: Date;
  readonly amount?: Money;
}

interface Telling {
  /** Subscribes to an event. `more` adds to the facts that its notices are filled in with. */
  readonly on: <Payload extends object>(
    event: EventContract<Payload>,
    tell: (payload: Payload) => Told[] | Promise<Told[]>,
    more?: (payload: Payload) => Facts & { subjectId?: string },
  ) => Subscription;
  readonly toEveryRole: (kind: NoticeKind) => (event: { accountId: AccountId }) => Promise<Told[]>;
  readonly toFinance: (kind: NoticeKind) => () => Promise<Told[]>;
}

export function telling(ports: NotificationPorts): Telling {
  function on<Payload extends object>(
    event: EventContract<Payload>,
    tell: (payload: Payload) => Told[] | Promise<Told[]>,
    more?: (payload: Payload) => Facts & { subjectId?: string },
  ): Subscription {
    return batched(
      subscribe('notification.tell', event, async (payload, envelope) => {
        const told = (await tell(payload)).flatMap((it) =>
          it && it[0] ? [{ ...it[0], kind: it[1] }] : [],
        );
        if (told.length === 0) return;
        const { orderId, storeId, dueAt: time, amount } = payload as Known;
        const name = orderId
          ? await ports.titleOfOrder(orderId)
          : storeId && (await ports.nameOfStore(storeId));
        const { subjectId, ...facts } = {
          subjectId: envelope.subjectId,
          name,
          time,
          amount,
          ...more?.(payload),
        };
        await ports.deliver(told.map((it) => ({ ...it, subjectId, facts })));
      }),
    );
  }
  const toEveryRole =
    (kind: NoticeKind) =>
    async ({ accountId }: { accountId: AccountId }) =>
      (await ports.rolesOf(accountId)).map((to): Told => [to, kind]);
  const toFinance = (kind: NoticeKind) => async () =>
    (await ports.financeStaff()).map((to): Told => [to, kind]);

  return { on, toEveryRole, toFinance };
}
