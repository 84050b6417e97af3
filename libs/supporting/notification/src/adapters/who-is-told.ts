import {
  accountEvents,
  bindingEvents,
  channelEvents,
  offerEvents,
  orderEvents,
  standingEvents,
  storeEvents,
  taskEvents,
  transferEvents,
} from '@tandian/contracts';
import type { Subscription } from '@tandian/events';
import type { NotificationPorts } from '../application/inbox';
import type { NoticeKind } from '../domain/notices';
import {
  influencer,
  merchant,
  type Sides,
  telling,
  toBothMerchants,
  toBothSides,
  toInfluencer,
  type Told,
  toMerchant,
  toOwner,
} from './telling';

const reminders: Readonly<Record<string, (event: Sides) => Told[]>> = {
  applied: toMerchant('application_due'),
  claimed: toInfluencer('visit_due'),
  visited: toInfluencer('content_due'),
  changes_requested: toInfluencer('content_due'),
  approved: toMerchant('acceptance_due'),
  rejected: toInfluencer('appeal_due'),
};

const excuses: Readonly<Record<string, NoticeKind>> = {
  store_closed: 'store_unavailable',
  store_suspended: 'store_unavailable',
  store_moved: 'store_moved',
  store_transferred: 'store_changed_hands',
};

/** Which event is news to whom. */
export function whoIsTold(ports: NotificationPorts): Subscription[] {
  const { on, toEveryRole } = telling(ports);

  return [
    on(accountEvents.phoneChanged, toEveryRole('phone_changed')),
    on(accountEvents.suspended, toEveryRole('account_suspended')),
    on(accountEvents.reinstated, toEveryRole('account_reinstated')),
    on(
      channelEvents.approved,
      (it) => [[influencer(it.accountId), 'channel_approved']],
      (it) => ({ count: it.followers }),
    ),
    on(channelEvents.revoked, (it) => [[influencer(it.accountId), 'channel_revoked']]),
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
      it.claimedAt !== null && [
        merchant(it.merchantId),
        it.status === 'abandoned' && it.visited && !it.excused ? 'left_after_visit' : 'task_ended',
      ],
    ]),
    on(taskEvents.excused, (it) => [
      !it.ended && [influencer(it.influencerId), excuses[it.cause] ?? 'order_stopped'],
    ]),
    on(taskEvents.paused, (it) =>
      (it.suspended === 'merchant' ? toInfluencer : toMerchant)('task_paused')(it),
    ),
    on(taskEvents.resumed, toBothSides('task_resumed')),
    on(taskEvents.postAwaited, toInfluencer('post_awaited')),
    on(taskEvents.postFreed, toInfluencer('post_freed')),
    on(taskEvents.channelRevoked, toMerchant('influencer_channel_revoked')),
    on(taskEvents.deadlineNear, (it) => reminders[it.status]?.(it) ?? []),
    on(taskEvents.takedownConfirmed, toBothSides('takedown_confirmed')),
    on(taskEvents.takedownDismissed, toMerchant('takedown_dismissed')),
    on(
      standingEvents.creditChanged,
      (it) => [
        it.points < 0 && [influencer(it.influencerId), 'credit_lost'],
        it.points > 0 &&
          it.reason === 'excused' && [influencer(it.influencerId), 'credit_restored'],
      ],
      (it) => ({ count: it.creditAfter }),
    ),
  ];
}
