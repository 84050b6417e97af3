import type { AccountId } from '@tandian/kernel';
import type { NoticeKind } from '../notices';
import {
  type Policy,
  type Sides,
  tellInfluencer,
  tellMerchant,
  toInfluencer,
  type Told,
  toMerchant,
} from './told';

const toBothSides =
  (ofMerchant: NoticeKind, ofInfluencer = ofMerchant): Policy<Sides> =>
  (it) => [
    ...tellMerchant(it.merchantId, ofMerchant),
    ...tellInfluencer(it.influencerId, ofInfluencer),
  ];

const toOtherSide = (side: string, kind: NoticeKind): Policy<Sides> =>
  side === 'merchant' ? toInfluencer(kind) : toMerchant(kind);

/** By the status whose deadline is near. */
const reminders: Readonly<Record<string, Policy<Sides>>> = {
  applied: toMerchant('application_due'),
  claimed: toInfluencer('visit_due'),
  visited: toInfluencer('content_due'),
  draft_submitted: toMerchant('draft_to_review'),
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

interface Ending extends Sides {
  readonly status: string;
  readonly claimedAt: Date | null;
  readonly visited?: boolean;
  readonly excused?: boolean;
}

/** Whoever gave up knows it already, and a merchant hears only of a task that held a slot. */
function ended({ merchantId, influencerId, status, claimedAt, visited, excused }: Ending): Told[] {
  const gaveUp = status === 'abandoned';
  const leftAfterVisit = gaveUp && visited && !excused;
  return [
    ...(gaveUp ? [] : tellInfluencer(influencerId, claimedAt ? 'task_ended' : 'application_ended')),
    ...(claimedAt
      ? tellMerchant(merchantId, leftAfterVisit ? 'left_after_visit' : 'task_ended')
      : []),
  ];
}

export const ofTasks = {
  applied: (it: Sides & { selection: string }): Told[] =>
    it.selection === 'merchant_picks' ? tellMerchant(it.merchantId, 'application_received') : [],
  picked: toInfluencer('application_picked'),
  booked: (it: Sides & { bookedFor: Date; confirmed?: boolean }): Told[] =>
    tellMerchant(it.merchantId, it.confirmed ? 'booking_confirmed' : 'visit_booked', {
      time: it.bookedFor,
    }),
  bookingConfirmed: (it: Sides & { bookedFor: Date }): Told[] =>
    tellInfluencer(it.influencerId, 'booking_confirmed', { time: it.bookedFor }),
  timeProposed: (it: Sides & { proposedFor: Date }): Told[] =>
    tellInfluencer(it.influencerId, 'time_proposed', { time: it.proposedFor }),
  /** One notice stands for all that comes until the conversation is read. */
  messageSent: (it: Sides & { by: string; unread: number }): Told[] =>
    it.unread === 1 ? toOtherSide(it.by, 'message_received')(it) : [],
  draftSubmitted: (it: Sides & { reviewer?: string }): Told[] =>
    tellMerchant(it.merchantId, it.reviewer === 'merchant' ? 'draft_to_review' : 'draft_received'),
  visited: toInfluencer('checked_in'),
  draftApproved: toInfluencer('draft_approved'),
  draftChangesRequested: toInfluencer('changes_requested'),
  changesRequested: toInfluencer('changes_requested'),
  approved: toBothSides('content_ready', 'content_approved'),
  rejected: toInfluencer('content_rejected'),
  disputed: (it: Sides & { by: string }): Told[] => toOtherSide(it.by, 'task_disputed')(it),
  disputeResolved: (it: Sides & { conceded?: boolean }): Told[] =>
    toBothSides(it.conceded ? 'dispute_conceded' : 'dispute_resolved')(it),
  ended,
  excused: (it: Sides & { cause: string; ended: boolean }): Told[] =>
    it.ended ? [] : tellInfluencer(it.influencerId, excuses[it.cause] ?? 'order_stopped'),
  paused: (it: Sides & { suspended: string }): Told[] =>
    toOtherSide(it.suspended, 'task_paused')(it),
  resumed: toBothSides('task_resumed'),
  postAwaited: toInfluencer('post_awaited'),
  postFreed: toInfluencer('post_freed'),
  postLost: toInfluencer('post_lost'),
  channelRevoked: toMerchant('influencer_channel_revoked'),
  deadlineNear: (it: Sides & { status: string }): Told[] => reminders[it.status]?.(it) ?? [],
  storeReported: toMerchant('store_reported'),
  storeReportUpheld: toBothSides('store_report_upheld'),
  storeReportDismissed: toInfluencer('store_report_dismissed'),
  resultsConfirmed: toInfluencer('results_confirmed'),
  resultsDismissed: toInfluencer('results_dismissed'),
  takedownReported: toInfluencer('takedown_reported'),
  takedownConfirmed: toBothSides('takedown_confirmed'),
  takedownDismissed: toMerchant('takedown_dismissed'),
};

interface CreditNews {
  readonly influencerId: AccountId;
  readonly points: number;
  readonly reason: string;
  readonly creditAfter: number;
}

/** Credit that is earned in the ordinary way is no news. */
export const ofStandings = {
  creditChanged({ influencerId, points, reason, creditAfter: count }: CreditNews): Told[] {
    if (points < 0) return tellInfluencer(influencerId, 'credit_lost', { count });
    return points > 0 && reason === 'excused'
      ? tellInfluencer(influencerId, 'credit_restored', { count })
      : [];
  },
};

export const ofReviews = {
  disputesOverdue: ({ count }: { count: number }): Told[] => [
    { to: 'admins', kind: 'disputes_overdue', count },
  ],
};
