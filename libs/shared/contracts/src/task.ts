import type { AccountId, Money, OrderId, TaskId } from '@tandian/kernel';
import { z } from 'zod';
import { publishedEvent } from './event-contract';
import { reviewed } from './review';
import {
  accountId,
  campaignId,
  draftReviewer,
  idOf,
  instant,
  money,
  orderId,
  selectionMode,
  storeId,
  taskId,
} from './values';

const offer = { orderId, merchantId: accountId, storeId };
const task = { ...offer, taskId, influencerId: accountId };
const due = { ...task, dueAt: instant };
const decided = { ...due, ...reviewed };
const party = z.enum(['merchant', 'influencer']);

export const offerEvents = {
  opened: publishedEvent('offer.opened', { ...offer, slots: z.int() }),
  matched: publishedEvent('offer.matched', {
    ...offer,
    influencerId: accountId,
    campaignId: campaignId.optional(),
  }),
  invited: publishedEvent('offer.invited', { ...offer, influencerId: accountId }),
  closed: publishedEvent('offer.closed', offer),
  /** Slots that nobody will ever take. `returnedInAll` counts these too, so no two events agree. */
  slotsReturned: publishedEvent('offer.slots_returned', {
    ...offer,
    slots: z.int(),
    returnedInAll: z.int(),
    amount: money,
  }),
};

export const taskEvents = {
  applied: publishedEvent('task.applied', { ...due, selection: selectionMode }),
  /** A slot was given at once. An application that gets one is `picked`. */
  claimed: publishedEvent('task.claimed', due),
  picked: publishedEvent('task.picked', { ...decided, selection: selectionMode }),
  booked: publishedEvent('task.booked', {
    ...task,
    bookedFor: instant,
    /** It is the time that the merchant had proposed. */
    confirmed: z.boolean().optional(),
  }),
  bookingConfirmed: publishedEvent('task.booking_confirmed', { ...task, bookedFor: instant }),
  timeProposed: publishedEvent('task.time_proposed', { ...task, proposedFor: instant }),
  /** A clerk has entered the code of a guest who had checked in by location. */
  visitConfirmed: publishedEvent('task.visit_confirmed', task),
  /** `unread` counts this message too. */
  messageSent: publishedEvent('task.message_sent', { ...task, by: party, unread: z.int() }),
  visited: publishedEvent('task.visited', { ...due, method: z.string() }),
  draftSubmitted: publishedEvent('task.draft_submitted', {
    ...task,
    reviewer: draftReviewer.optional(),
    dueAt: instant.optional(),
  }),
  draftApproved: publishedEvent('task.draft_approved', {
    ...decided,
    automatic: z.boolean(),
    reviewer: draftReviewer.optional(),
  }),
  draftChangesRequested: publishedEvent('task.draft_changes_requested', {
    ...decided,
    reviewer: draftReviewer.optional(),
    reason: z.string(),
  }),
  submitted: publishedEvent('task.submitted', task),
  linkCorrected: publishedEvent('task.link_corrected', task),
  linkResolved: publishedEvent('task.link_resolved', task),
  linkFlagged: publishedEvent('task.link_flagged', { ...task, flag: z.string() }),
  changesRequested: publishedEvent('task.changes_requested', { ...decided, reason: z.string() }),
  approved: publishedEvent('task.approved', { ...decided, automatic: z.boolean() }),
  rejected: publishedEvent('task.rejected', { ...decided, reason: z.string() }),
  disputed: publishedEvent('task.disputed', { ...task, by: party }),
  evidenceGiven: publishedEvent('task.evidence_given', { ...task, by: party }),
  disputeResolved: publishedEvent('task.dispute_resolved', {
    ...task,
    ...reviewed,
    outcome: z.string(),
    conceded: z.boolean().optional(),
  }),
  /** `unused` is what escrow held for the slot beyond this task's tier. It goes back to the merchant. */
  completed: publishedEvent('task.completed', {
    ...task,
    reward: money,
    fee: money,
    unused: money.optional(),
  }),
  /**
   * Every end but completion. `claimedAt` is null for an application, which held no slot. An end that is
   * `excused` costs no credit. Events from release 0.1.0 have neither that field nor `visited`.
   */
  ended: publishedEvent('task.ended', {
    ...task,
    status: z.enum(['declined', 'abandoned', 'expired', 'cancelled', 'failed']),
    claimedAt: instant.nullable(),
    visited: z.boolean().optional(),
    excused: z.boolean().optional(),
  }),
  /** Giving up or expiring is free from now on. If the task has `ended` already, its credit comes back. */
  excused: publishedEvent('task.excused', { ...task, cause: z.string(), ended: z.boolean() }),
  /** The deadline has stopped, because the account of that side is suspended. */
  paused: publishedEvent('task.paused', { ...task, suspended: party }),
  resumed: publishedEvent('task.resumed', due),
  /** The post that was handed in is held by another task, so there is more time. */
  postAwaited: publishedEvent('task.post_awaited', due),
  postFreed: publishedEvent('task.post_freed', due),
  postLost: publishedEvent('task.post_lost', due),
  postClaimedByAnother: publishedEvent('task.post_claimed_by_another', task),
  storeReported: publishedEvent('task.store_reported', task),
  storeReportUpheld: publishedEvent('task.store_report_upheld', { ...task, ...reviewed }),
  storeReportDismissed: publishedEvent('task.store_report_dismissed', { ...task, ...reviewed }),
  takedownAnswered: publishedEvent('task.takedown_answered', task),
  channelRevoked: publishedEvent('task.channel_revoked', task),
  deadlineNear: publishedEvent('task.deadline_near', { ...due, status: z.string() }),
  rated: publishedEvent('task.rated', { ...task, by: party, stars: z.int() }),
  /** Each figure is the change from the report before, so that totals add up in any order. */
  resultsReported: publishedEvent('task.results_reported', {
    ...task,
    views: z.int(),
    likes: z.int(),
    comments: z.int(),
    shares: z.int(),
  }),
  resultsShown: publishedEvent('task.results_shown', task),
  resultsConfirmed: publishedEvent('task.results_confirmed', { ...task, ...reviewed }),
  resultsDismissed: publishedEvent('task.results_dismissed', { ...task, ...reviewed }),
  takedownReported: publishedEvent('task.takedown_reported', task),
  takedownConfirmed: publishedEvent('task.takedown_confirmed', { ...task, ...reviewed }),
  takedownDismissed: publishedEvent('task.takedown_dismissed', { ...task, ...reviewed }),
};

const redemption = { ...task, redemptionId: idOf('redemption'), bill: money };

export const redemptionEvents = {
  counted: publishedEvent('redemption.counted', redemption),
  undone: publishedEvent('redemption.undone', redemption),
};

export const standingEvents = {
  creditChanged: publishedEvent('standing.credit_changed', {
    influencerId: accountId,
    reason: z.string(),
    points: z.int(),
    creditAfter: z.int(),
  }),
};

export interface TaskReward {
  readonly taskId: TaskId;
  readonly orderId: OrderId;
  readonly status: 'submitted' | 'approved' | 'disputed' | 'completed';
  readonly reward: Money;
  /** When the reviewer's or the merchant's time runs out. */
  readonly dueAt: Date | null;
}

export interface TaskFacade {
  /** Of an influencer's tasks that are in review, approved, in dispute, or completed since then. None is only a perk. */
  findRewards(influencerId: AccountId, completedSince: Date): Promise<TaskReward[]>;
}
