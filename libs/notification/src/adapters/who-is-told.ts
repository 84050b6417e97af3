import {
  accountEvents,
  bindingEvents,
  channelEvents,
  type EventContract,
  financeEvents,
  offerEvents,
  orderEvents,
  standingEvents,
  storeEvents,
  taskEvents,
  topUpEvents,
  transferEvents,
  voucherEvents,
  walletEvents,
  withdrawalEvents,
} from '@tandian/contracts';
import type { AccountId, Money, OrderId, Party, StoreId } from '@tandian/kernel';
import { sideBySide, subscribe, type Subscription } from '@tandian/platform';
import type { NotificationPorts } from '../application/inbox';
import type { NoticeKind } from '../domain/notices';
import type { Facts, Recipient } from '../domain/notification';

type Told = [to: Recipient | null, kind: NoticeKind] | false | undefined;

const merchant = (accountId: AccountId | null): Recipient | null =>
  accountId && { accountId, party: 'merchant' };
const influencer = (accountId: AccountId): Recipient => ({ accountId, party: 'influencer' });

interface Sides {
  readonly merchantId: AccountId;
  readonly influencerId: AccountId;
}

const toMerchant =
  (kind: NoticeKind) =>
  (event: { merchantId: AccountId }): Told[] => [[merchant(event.merchantId), kind]];
const toInfluencer =
  (kind: NoticeKind) =>
  (event: { influencerId: AccountId }): Told[] => [[influencer(event.influencerId), kind]];
const toOwner =
  (kind: NoticeKind) =>
  (event: { ownerId: AccountId | null }): Told[] => [[merchant(event.ownerId), kind]];
const toBothSides =
  (kind: NoticeKind) =>
  (event: Sides): Told[] => [...toMerchant(kind)(event), ...toInfluencer(kind)(event)];
const toBothMerchants =
  (kind: NoticeKind) =>
  (event: { fromId: AccountId; toId: AccountId }): Told[] => [
    [merchant(event.fromId), kind],
    [merchant(event.toId), kind],
  ];
const toHolder =
  (kind: NoticeKind) =>
  ({ accountId, role }: { accountId: AccountId; role: Party }): Told[] => [
    [{ accountId, party: role }, kind],
  ];

const reminders: Readonly<Record<string, (event: Sides) => Told[]>> = {
  applied: toMerchant('application_due'),
  claimed: toInfluencer('visit_due'),
  visited: toInfluencer('content_due'),
  changes_requested: toInfluencer('content_due'),
  approved: toMerchant('acceptance_due'),
  rejected: toInfluencer('appeal_due'),
};

interface Known {
  readonly orderId?: OrderId;
  readonly storeId?: StoreId;
  readonly dueAt?: Date;
  readonly amount?: Money;
}

/** Which event is news to whom. */
export function whoIsTold(ports: NotificationPorts): Subscription[] {
  function on<Payload extends object>(
    event: EventContract<Payload>,
    tell: (payload: Payload) => Told[] | Promise<Told[]>,
    more?: (payload: Payload) => Facts & { subjectId?: string },
  ): Subscription {
    return subscribe('notification.tell', event, async (payload, envelope) => {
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
    });
  }
  const toEveryRole =
    (kind: NoticeKind) =>
    async ({ accountId }: { accountId: AccountId }) =>
      (await ports.rolesOf(accountId)).map((to): Told => [to, kind]);
  const toFinance = (kind: NoticeKind) => async () =>
    (await ports.financeStaff()).map((to): Told => [to, kind]);

  return [
    on(accountEvents.phoneChanged, toEveryRole('phone_changed')),
    on(
      channelEvents.approved,
      (it) => [[influencer(it.accountId), 'channel_approved']],
      (it) => ({ count: it.followers }),
    ),
    on(channelEvents.rejected, (it) => [[influencer(it.accountId), 'channel_rejected']]),

    on(storeEvents.approved, toOwner('store_approved')),
    on(storeEvents.rejected, toOwner('store_rejected')),
    on(storeEvents.changeApproved, toOwner('store_change_approved')),
    on(storeEvents.changeRejected, toOwner('store_change_rejected')),
    on(storeEvents.suspended, toOwner('store_suspended')),
    on(storeEvents.reinstated, toOwner('store_reinstated')),
    on(storeEvents.bound, toOwner('binding_approved')),
    on(storeEvents.clerkAdded, (it) => [[merchant(it.clerkId), 'clerk_added']]),
    on(bindingEvents.rejected, toMerchant('binding_rejected')),
    on(bindingEvents.lost, toMerchant('binding_lost')),
    on(transferEvents.offered, (it) => [[merchant(it.toId), 'transfer_offered']]),
    on(transferEvents.deadlineNear, (it) => [[merchant(it.toId), 'transfer_due']]),
    on(transferEvents.accepted, (it) => [[merchant(it.fromId), 'transfer_accepted']]),
    on(transferEvents.approved, toBothMerchants('transfer_approved')),
    on(transferEvents.rejected, toBothMerchants('transfer_ended')),
    on(transferEvents.cancelled, toBothMerchants('transfer_ended')),
    on(transferEvents.expired, toBothMerchants('transfer_ended')),

    on(orderEvents.opened, toMerchant('order_opened')),
    on(orderEvents.rejected, toMerchant('order_rejected')),
    on(orderEvents.cancelled, (it) => [
      it.cause !== 'merchant' && [merchant(it.merchantId), 'order_cancelled'],
    ]),
    on(orderEvents.deadlineNear, toMerchant('order_due')),
    on(orderEvents.closed, (it) => [
      it.cause !== 'merchant' &&
        it.cause !== 'all_settled' && [merchant(it.merchantId), 'order_closed'],
    ]),
    on(orderEvents.completed, toMerchant('order_completed'), (it) => ({ count: it.settledSlots })),

    on(offerEvents.matched, toInfluencer('offer_matched')),
    on(offerEvents.invited, toInfluencer('offer_invited')),
    on(taskEvents.applied, (it) => [
      it.selection === 'merchant_picks' && [merchant(it.merchantId), 'application_received'],
    ]),
    on(taskEvents.picked, toInfluencer('application_picked')),
    on(taskEvents.booked, toMerchant('visit_booked'), (it) => ({ time: it.bookedFor })),
    on(taskEvents.visited, toInfluencer('checked_in')),
    on(taskEvents.draftApproved, toInfluencer('draft_approved')),
    on(taskEvents.draftChangesRequested, toInfluencer('changes_requested')),
    on(taskEvents.changesRequested, toInfluencer('changes_requested')),
    on(taskEvents.approved, (it) => [
      [influencer(it.influencerId), 'content_approved'],
      [merchant(it.merchantId), 'content_ready'],
    ]),
    on(taskEvents.rejected, toInfluencer('content_rejected')),
    on(taskEvents.disputed, (it) =>
      (it.by === 'merchant' ? toInfluencer : toMerchant)('task_disputed')(it),
    ),
    on(taskEvents.disputeResolved, toBothSides('dispute_resolved')),
    on(taskEvents.ended, (it) => [
      it.status !== 'abandoned' && [
        influencer(it.influencerId),
        it.claimedAt ? 'task_ended' : 'application_ended',
      ],
      it.claimedAt !== null && [merchant(it.merchantId), 'task_ended'],
    ]),
    on(taskEvents.deadlineNear, (it) => reminders[it.status]?.(it) ?? []),
    on(taskEvents.takedownConfirmed, toBothSides('takedown_confirmed')),
    on(taskEvents.takedownDismissed, toMerchant('takedown_dismissed')),
    on(
      standingEvents.creditChanged,
      (it) => [it.points < 0 && [influencer(it.influencerId), 'credit_lost']],
      (it) => ({ count: it.creditAfter }),
    ),

    on(walletEvents.slotSettled, toInfluencer('reward_paid'), (it) => ({
      amount: it.reward,
      subjectId: it.taskId,
    })),
    on(topUpEvents.paid, toMerchant('balance_credited')),
    on(topUpEvents.reversed, toMerchant('balance_debited')),
    on(voucherEvents.approved, (it) =>
      toHolder(it.direction === 'credit' ? 'balance_credited' : 'balance_debited')(it),
    ),
    on(withdrawalEvents.paid, toHolder('withdrawal_paid')),
    on(withdrawalEvents.rejected, toHolder('withdrawal_returned')),
    on(withdrawalEvents.failed, toHolder('withdrawal_returned')),
    on(financeEvents.payeeChanged, toEveryRole('payee_changed')),
    on(financeEvents.incidentRaised, toFinance('incident_raised'), (it) => ({ name: it.kind })),
    on(financeEvents.discrepanciesFound, toFinance('books_wrong'), (it) => ({
      name: it.businessDate,
      count: it.count,
    })),
  ].map(sideBySide);
}
