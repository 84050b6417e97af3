import type { ContentLink } from '@tandian/content-links';
import {
  type AccountId,
  Aggregate,
  type ChannelId,
  type Evidence,
  type GeoPoint,
  type ImageId,
  type StoreId,
  type Viewer,
} from '@tandian/kernel';
import type { OfferState } from '../offer/offer';
import type { TaskTimings } from '../task-rules';
import {
  afterFindingPostHeld,
  afterPostClaimedBy,
  afterPostPaid,
  afterPostReleased,
  type FormerHolder,
  isOutwaitingHolder,
  keepingMark,
  lostAnothersPost,
} from './awaited-post';
import { afterBooking, afterConfirming, afterProposing } from './booking';
import { acceptContent, ContentAlreadyUsed, type Submission } from './content';
import { isHeldForReview } from './content-signals';
import { type ContentUse, handedIn, holderOf, usingFullLink, usingNothing } from './content-use';
import { withoutLinkUnlessNeeded, withoutWordsOf } from './erasure';
import { afterExcuse, concernsOnlyTheVisit, type Excuse } from './excuse';
import { knownObjection } from './objection';
import type { Rating } from './rating';
import type { Results } from './results';
import { afterChecking, afterShowing, type ProofVerdict } from './results-proof';
import { afterChannelRevoked } from './revoked-channel';
import { afterFollowingLink } from './short-link';
import {
  dueAtOf,
  stoppedBy,
  type Timing,
  timingAfterExtension,
  timingAfterStop,
  timingOf,
  withAtLeastDays,
} from './task-deadlines';
import type { Effect, TaskEvent } from './task-events';
import { assertMayTake, type TaskAction } from './task-life-cycle';
import {
  type Codes,
  newTaskState,
  priceOfSlot,
  type Side,
  sideOf,
  type Taker,
  type TaskState,
  type Visit,
} from './task-state';
import {
  type FallenThrough,
  isUnfinished,
  type TaskRejection,
  type TaskStatus,
} from './task-status';
import { assertWithinReach, awaitsCode, CodeNoLongerValid, UnknownCheckInCode } from './visit';

/**
 * One influencer's visit and content for one offer. Each method checks, then changes, then records.
 * What `assertMay` checks is one row of the table in `task-life-cycle.ts`.
 */
export class Task extends Aggregate<TaskState, TaskEvent> {
  static applyFor(offer: OfferState, taker: Taker, timings: TaskTimings, now: Date): Task {
    const state = newTaskState(offer, taker, timings, now);
    const task = new Task({ ...state, ...timingOf(state) });
    task.record({ type: 'Applied', selection: state.terms.selection, dueAt: task.dueAt });
    return task;
  }

  static claim(
    offer: OfferState,
    taker: Taker,
    timings: TaskTimings,
    { checkInCode, customerCode }: Codes,
    now: Date,
  ): Task {
    const task = new Task(newTaskState(offer, taker, timings, now));
    task.moveTo('claimed', now, { checkInCode, customerCode, claimedAt: now });
    task.record({ type: 'Claimed', dueAt: task.dueAt });
    return task;
  }

  static restore(state: TaskState): Task {
    return new Task(state);
  }

  assertMay(action: TaskAction, by: Viewer, now: Date): void {
    assertMayTake(this.state, action, by, now);
  }

  // The slot and the visit

  pick(
    by: Viewer,
    offer: OfferState,
    { channel, profileKey }: Taker,
    codes: Codes,
    now: Date,
  ): void {
    const { statusSince: waitingSince, terms } = this.state;
    this.assertMay('pick', by, now);
    this.moveTo('claimed', now, {
      channel,
      profileKey,
      claimedAt: now,
      ...codes,
      ...priceOfSlot(offer, channel),
    });
    this.record({ type: 'Picked', selection: terms.selection, waitingSince, dueAt: this.dueAt });
  }

  decline(by: Viewer, note: string | null, now: Date): void {
    this.assertMay('decline', by, now);
    this.fallThrough('declined', now, note);
  }

  book(by: Viewer, bookedFor: Date, timeZone: string, now: Date): void {
    this.assertMay('book', by, now);
    this.undergo(afterBooking(this.state, bookedFor, timeZone, now));
  }

  confirmBooking(by: Viewer, now: Date, shown?: Date): void {
    this.assertMay('confirm_booking', by, now);
    this.undergo(afterConfirming(this.state, shown));
  }

  proposeTime(by: Viewer, proposedFor: Date, now: Date): void {
    this.assertMay('propose_time', by, now);
    this.undergo(afterProposing(this.state, proposedFor, now));
  }

  /** Whoever works at the store enters the code in the merchant's place, also after it has changed hands. */
  assertTakesCode(workplaces: readonly StoreId[], now: Date): void {
    const { storeId, merchantId: accountId, visit } = this.state;
    if (!workplaces.includes(storeId)) throw UnknownCheckInCode();
    if (!awaitsCode(this.state)) throw CodeNoLongerValid(this.state);
    if (!visit) this.assertMay('check_in', { party: 'merchant', accountId }, now);
  }

  checkInByCode(workplaces: readonly StoreId[], now: Date): void {
    const { visit } = this.state;
    this.assertTakesCode(workplaces, now);
    if (!visit) return this.recordVisit({ method: 'code', at: now });
    this.change({ visit: { method: 'code', at: visit.at } });
    this.record({ type: 'VisitConfirmed' });
  }

  checkInByLocation(by: Viewer, position: GeoPoint, store: GeoPoint, now: Date): void {
    this.assertMay('check_in', by, now);
    const metres = assertWithinReach(position, store, this.state.terms);
    this.recordVisit({ method: 'location', at: now, metres });
  }

  /** The deadline stops until staff have decided. */
  reportStore(by: Viewer, evidence: Evidence, now: Date): void {
    this.assertMay('report_store', by, now);
    this.change({ storeReport: { ...evidence, status: 'reported', reportedAt: now } });
    this.retime(timingAfterStop(this.state, now, now));
    this.record({ type: 'StoreReported' });
  }

  /** An upheld report ends the task at no cost. After a dismissed one, the time that was left runs on. */
  judgeStoreReport(by: Viewer, upheld: boolean, note: string, now: Date): void {
    const { storeReport } = this.state;
    this.assertMay(upheld ? 'uphold_store_report' : 'dismiss_store_report', by, now);
    this.change({
      storeReport: storeReport && { ...storeReport, status: upheld ? 'upheld' : 'dismissed', note },
    });
    this.record({
      type: upheld ? 'StoreReportUpheld' : 'StoreReportDismissed',
      waitingSince: storeReport?.reportedAt ?? now,
      note,
    });
    if (upheld) this.fallThrough('cancelled', now, note);
    else this.retime(timingAfterStop(this.state, null, now));
  }

  abandon(by: Viewer, now: Date): void {
    this.assertMay('abandon', by, now);
    this.fallThrough('abandoned', now);
  }

  cancel(by: Viewer, note: string, now: Date): void {
    this.assertMay('cancel', by, now);
    this.fallThrough('cancelled', now, note);
  }

  // The content and its review

  submitDraft(by: Viewer, draft: Evidence, now: Date): void {
    const { draft: earlier, terms } = this.state;
    this.assertMay('submit_draft', by, now);
    this.moveTo('draft_submitted', now, {
      draft: { ...earlier, ...draft, approved: false },
      review: null,
    });
    this.record({ type: 'DraftSubmitted', reviewer: terms.draftReviewer, dueAt: this.dueAt });
  }

  approveDraft(by: Viewer, now: Date): void {
    this.assertMay('approve_draft', by, now);
    this.passDraft(by, now);
  }

  requestDraftChanges(by: Viewer, objection: TaskRejection, now: Date): void {
    const { draft: sent, terms } = this.state;
    this.assertMay('request_draft_changes', by, now);
    const draft = sent && { ...sent, timesReturned: (sent.timesReturned ?? 0) + 1 };
    const decided = this.endReview('visited', by, objection, now, { draft });
    this.record({
      type: 'DraftChangesRequested',
      reviewer: terms.draftReviewer,
      ...objection,
      ...decided,
    });
  }

  /** Content that another task holds is not taken. That is no throw, since the task may gain time by it. */
  submitContent(by: Viewer, submission: Submission, uses: readonly ContentUse[], now: Date): void {
    this.assertMay('submit_content', by, now);
    const content = keepingMark(this.state.content, acceptContent(this.state, submission, now));
    const holder = holderOf(content, submission.screenshotKey, uses);
    if (holder) return this.undergo(afterFindingPostHeld(this.state, holder, now));

    const earlierKey = this.state.content?.link.key ?? content.link.key;
    this.moveTo('submitted', now, {
      ...handedIn(content, submission.screenshotKey, uses),
      review: null,
      postWait: this.state.postWait && 'over',
    });
    if (earlierKey !== content.link.key) this.record({ type: 'PostReleased', wasAnothers: false });
    this.record({ type: 'Submitted' });
  }

  assertSubmitted(): void {
    if (this.state.status !== 'submitted') throw ContentAlreadyUsed();
  }

  /** A short link hides which post it is, and so whether another task has been paid for it. */
  correctLink(by: Viewer, link: ContentLink, uses: readonly ContentUse[], now: Date): void {
    this.assertMay('correct_link', by, now);
    this.change(usingFullLink(this.state, link, uses, now));
    this.record({ type: 'LinkCorrected' });
  }

  approve(by: Viewer, now: Date): void {
    this.assertMay('approve', by, now);
    this.passContent(by, now);
  }

  requestChanges(by: Viewer, objection: TaskRejection, now: Date): void {
    this.assertMay('request_changes', by, now);
    const changeRequests = this.state.changeRequests + 1;
    const decided = this.endReview('changes_requested', by, objection, now, { changeRequests });
    this.record({ type: 'ChangesRequested', ...objection, ...decided });
  }

  reject(by: Viewer, objection: TaskRejection, now: Date): void {
    this.assertMay('reject', by, now);
    this.failContent(by, objection, now);
  }

  // Settlement

  accept(by: Viewer, now: Date): void {
    this.assertMay('accept', by, now);
    this.complete(now);
  }

  /** The merchant disputes an approval; the influencer appeals a rejection. */
  contest(by: Viewer, evidence: Evidence, now: Date): void {
    this.assertMay(by.party === 'merchant' ? 'dispute' : 'appeal', by, now);
    this.moveTo('disputed', now, { dispute: [{ ...evidence, by: sideOf(by), at: now }] });
    this.record({ type: 'Disputed', by: sideOf(by) });
  }

  giveEvidence(by: Viewer, evidence: Evidence, now: Date): void {
    this.assertMay('give_evidence', by, now);
    this.change({
      dispute: [...(this.state.dispute ?? []), { ...evidence, by: sideOf(by), at: now }],
    });
    this.record({ type: 'EvidenceGiven', by: sideOf(by) });
  }

  resolve(by: Viewer, outcome: 'completed' | 'failed', note: string, now: Date): void {
    this.assertMay(`resolve_${outcome}`, by, now);
    this.endDispute(outcome, note, now);
  }

  concede(by: Viewer, now: Date): void {
    const side = by.party === 'merchant' ? 'merchant' : 'influencer';
    const outcome = side === 'merchant' ? 'completed' : 'failed';
    this.assertMay(`concede_${outcome}`, by, now);
    const concession = { by: side, at: now, text: '', imageIds: [], concedes: true } as const;
    this.change({ dispute: [...(this.state.dispute ?? []), concession] });
    this.endDispute(outcome, null, now);
  }

  // Afterwards

  rate(by: Viewer, rating: Rating, now: Date): void {
    this.assertMay('rate', by, now);
    const of = by.party === 'merchant' ? 'influencer' : 'merchant';
    this.change(of === 'merchant' ? { ratingOfMerchant: rating } : { ratingOfInfluencer: rating });
    this.record({ type: 'Rated', by: sideOf(by), of, stars: rating.stars });
  }

  reportResults(
    by: Viewer,
    results: Results,
    now: Date,
    screenshotIds: readonly ImageId[] = [],
  ): void {
    this.assertMay('report_results', by, now);
    const change = results.changeSince(this.state.results);
    this.change({ results });
    this.record({ type: 'ResultsReported', ...change });
    this.undergo(afterShowing(results, screenshotIds, now));
  }

  checkResults(by: Viewer, verdict: ProofVerdict, now: Date): void {
    this.assertMay(verdict.confirmed ? 'confirm_results' : 'dismiss_results', by, now);
    this.undergo(afterChecking(this.state.resultsProof, verdict));
  }

  reportTakedown(by: Viewer, evidence: Evidence, now: Date): void {
    this.assertMay('report_takedown', by, now);
    this.change({ takedown: { ...evidence, status: 'reported', reportedAt: now } });
    this.record({ type: 'TakedownReported' });
  }

  answerTakedown(by: Viewer, answer: Evidence, now: Date): void {
    const { takedown } = this.state;
    this.assertMay('answer_takedown', by, now);
    this.change({ takedown: takedown && { ...takedown, answer } });
    this.record({ type: 'TakedownAnswered' });
  }

  judgeTakedown(by: Viewer, confirmed: boolean, note: string | null, now: Date): void {
    const { takedown } = this.state;
    this.assertMay(confirmed ? 'confirm_takedown' : 'dismiss_takedown', by, now);
    this.change({
      takedown: takedown && { ...takedown, status: confirmed ? 'confirmed' : 'dismissed' },
    });
    const type = confirmed ? 'TakedownConfirmed' : 'TakedownDismissed';
    this.record({ type, waitingSince: takedown?.reportedAt ?? now, note });
  }

  // What happens to a task without anyone asking. None of these refuses, and each may come twice.

  /** Each step counts from the deadline that it follows, so the outcome is the same however late it is asked. */
  passTime(now: Date): void {
    this.timeOutUntil(now);
    const { deadline, status } = this.state;
    if (!deadline?.needsReminder(now)) return;
    this.change({ deadline: deadline.reminded() });
    this.record({ type: 'DeadlineNear', status, dueAt: deadline.at });
  }

  lapseWithOffer(now: Date): void {
    if (this.state.status === 'applied') this.fallThrough('expired', now);
  }

  extendWithOffer(claimBy: Date): void {
    this.change(timingAfterExtension(this.state, claimBy));
  }

  excuse(excuse: Excuse): void {
    this.undergo(afterExcuse(this.state, excuse));
  }

  /** Told whether an account is suspended now, and since when, so the news may come late. */
  followAccount(accountId: AccountId, suspendedAt: Date | null, now: Date): void {
    const side = this.sideOfAccount(accountId);
    const isKnown = this.state.suspended.includes(side) === (suspendedAt !== null);
    if (isKnown || !isUnfinished(this.state.status)) return;
    if (suspendedAt) this.timeOutUntil(suspendedAt);
    const others = this.state.suspended.filter((it) => it !== side);
    this.change({ suspended: suspendedAt ? [...others, side] : others });
    this.retime(timingAfterStop(this.state, suspendedAt, now));
  }

  /** Before the visit the task ends, at no cost. After it the task goes on, and its reviewer sees the mark. */
  loseChannel(channelId: ChannelId, wasAnothers: boolean, now: Date): void {
    const { channel, status } = this.state;
    if (channel?.id !== channelId) return;
    this.undergo(afterChannelRevoked(this.state, channel, wasAnothers));
    if (status === 'applied' || status === 'claimed') this.fallThrough('cancelled', now);
    else this.reviewAgainIfObjectionable(now);
  }

  noteDestination(
    followed: ContentLink,
    destination: ContentLink | null,
    uses: readonly ContentUse[],
    now: Date,
  ): void {
    const { linkCheck: before } = this.state;
    this.undergo(afterFollowingLink(this.state, followed, destination, uses, now));
    if (this.state.linkCheck !== before) this.reviewAgainIfObjectionable(now);
  }

  notePostReleased(holder: FormerHolder, now: Date): void {
    this.undergo(afterPostReleased(this.state, holder, now));
  }

  notePostClaimedBy(influencerId: AccountId): void {
    this.undergo(afterPostClaimedBy(this.state, influencerId));
  }

  notePostPaid(now: Date): void {
    this.undergo(afterPostPaid(this.state, now));
  }

  forget(accountId: AccountId, now: Date): void {
    this.change(withoutWordsOf(this.sideOfAccount(accountId), this.state, now));
  }

  eraseLinkIfDue(now: Date): void {
    if (this.state.eraseAt) this.change(withoutLinkUnlessNeeded(this.state, now));
  }

  private get dueAt(): Date {
    return dueAtOf(this.state, this.state.statusSince);
  }

  private sideOfAccount(accountId: AccountId): Side {
    return accountId === this.state.merchantId ? 'merchant' : 'influencer';
  }

  private timeOutUntil(time: Date): void {
    while (this.state.deadline?.hasPassed(time)) {
      const [{ status }, at, objection] = [this.state, this.dueAt, knownObjection(this.state)];
      if (isOutwaitingHolder(this.state))
        this.retime(withAtLeastDays(this.state.terms.daysToChange, this.state, at));
      else if (status === 'draft_submitted') this.passDraft(null, at);
      else if (status === 'submitted' && objection) this.failContent(null, objection, at);
      else if (isHeldForReview(this.state)) this.change({ deadline: null });
      else if (status === 'submitted') this.passContent(null, at);
      else if (status === 'approved') this.complete(at);
      else this.fallThrough(status === 'rejected' ? 'failed' : 'expired', at);
    }
  }

  private recordVisit(visit: Visit): void {
    const excuse = concernsOnlyTheVisit(this.state.excuse) ? null : this.state.excuse;
    this.moveTo('visited', visit.at, { visit, excuse });
    this.record({ type: 'Visited', method: visit.method, dueAt: this.dueAt });
  }

  // `by` is null where no reviewer has decided in time.

  private passDraft(by: Viewer | null, now: Date): void {
    const draft = this.state.draft && { ...this.state.draft, approved: true };
    const decided = this.endReview('visited', by, null, now, { draft });
    this.record({
      type: 'DraftApproved',
      reviewer: this.state.terms.draftReviewer,
      automatic: !by,
      ...decided,
    });
  }

  private passContent(by: Viewer | null, now: Date): void {
    const decided = this.endReview('approved', by, null, now);
    this.record({ type: 'Approved', automatic: !by, ...decided });
  }

  private failContent(by: Viewer | null, objection: TaskRejection, now: Date): void {
    const decided = this.endReview('rejected', by, objection, now);
    this.record({ type: 'Rejected', ...objection, ...decided });
  }

  private endReview(
    status: TaskStatus,
    by: Viewer | null,
    objection: TaskRejection | null,
    now: Date,
    changes: Partial<TaskState> = {},
  ): { waitingSince: Date; dueAt: Date } {
    const waitingSince = this.state.statusSince;
    this.moveTo(status, now, {
      ...changes,
      review: { reviewerId: by?.accountId ?? null, objection },
    });
    return { waitingSince, dueAt: this.dueAt };
  }

  private reviewAgainIfObjectionable(now: Date): void {
    if (this.state.status === 'approved' && knownObjection(this.state))
      this.moveTo('submitted', now);
  }

  private endDispute(outcome: 'completed' | 'failed', note: string | null, now: Date): void {
    const conceded = this.state.dispute?.at(-1)?.concedes ?? false;
    this.change({ endNote: note });
    this.record({
      type: 'DisputeResolved',
      outcome,
      conceded,
      note,
      waitingSince: this.state.statusSince,
    });
    if (outcome === 'completed') this.complete(now);
    else this.fallThrough('failed', now, note);
  }

  private complete(now: Date): void {
    const { price, unused } = this.state;
    this.moveTo('completed', now);
    this.record({
      type: 'Completed',
      reward: price.reward,
      fee: price.fee,
      unused: unused.isZero() ? undefined : unused,
    });
    if (this.state.isAwaited) this.record({ type: 'AwaitedPostPaid' });
  }

  /** Every end but completion. It frees the slot and the post. */
  private fallThrough(status: FallenThrough, now: Date, note: string | null = null): void {
    const { claimedAt, visit, excuse, content } = this.state;
    const excused = excuse !== null && (status === 'abandoned' || status === 'expired');
    this.moveTo(status, now, { ...usingNothing, endNote: note, excuse: excused ? excuse : null });
    this.record({ type: 'Ended', status, claimedAt, visited: visit !== null, excused, note });
    if (content) this.record({ type: 'PostReleased', wasAnothers: lostAnothersPost(this.state) });
  }

  /** Every change of status sets the next deadline. A task runs until it is first approved, or ends. */
  private moveTo(status: TaskStatus, now: Date, changes: Partial<TaskState> = {}): void {
    const { storeReport } = this.state;
    if (storeReport?.status === 'reported')
      this.change({ storeReport: { ...storeReport, status: 'lapsed' } });
    this.change({ ...changes, status, statusSince: now });
    this.retime(timingOf(this.state));
    if (!this.state.running || (status !== 'approved' && isUnfinished(status))) return;
    this.change({ running: false });
    this.record({ type: 'StoppedRunning' });
  }

  private retime(timing: Partial<Timing>): void {
    const wasPaused = this.state.pause !== null;
    this.change(timing);
    const [{ pause, deadline }, suspended] = [this.state, stoppedBy(this.state)];
    if (pause && suspended && !wasPaused) this.record({ type: 'Paused', suspended });
    if (deadline && wasPaused) this.record({ type: 'Resumed', dueAt: deadline.at });
  }

  private undergo({ changes, event }: Effect): void {
    if (changes) this.change(changes);
    if (event) this.record(event);
  }
}
