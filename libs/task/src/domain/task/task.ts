import { type ContentLink, isAwaited, startLinkCheck } from '@tandian/content-links';
import {
  type AccountId,
  Aggregate,
  type ChannelId,
  type Evidence,
  type GeoPoint,
  type StoreId,
  type Viewer,
} from '@tandian/kernel';
import type { OfferState } from '../offer/offer';
import type { TaskTimings } from '../task-rules';
import { acceptContent, ContentAlreadyUsed, type Submission } from './content';
import {
  type ContentUse,
  daysToOutwaitHolder,
  holderOf,
  using,
  usingFullLink,
  usingNothing,
} from './content-use';
import { withoutLinkUnlessNeeded, withoutWordsOf } from './erasure';
import { concernsOnlyTheVisit, type Excuse, isExcusedBy } from './excuse';
import { knownObjection } from './objection';
import { checkAfter } from './short-link';
import {
  dueAtOf,
  stoppedBy,
  timingAfterSuspension,
  timingOf,
  withAtLeastDays,
} from './task-deadlines';
import type { TaskEvent } from './task-events';
import { assertMayTake } from './task-guards';
import {
  type FallenThrough,
  hasFallenThrough,
  type TaskAction,
  taskLifeCycle,
  type TaskRejection,
  unfinishedStatuses,
} from './task-life-cycle';
import {
  newTaskState,
  type Rating,
  type Results,
  type Side,
  type Taker,
  type TaskState,
  type Visit,
} from './task-state';
import { assertNear, InvalidBooking, UnknownCheckInCode } from './visit';

const sideOf = ({ party }: Viewer): Side => (party === 'merchant' ? 'merchant' : 'influencer');

/** One influencer's visit and content for one offer. */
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
    code: string,
    now: Date,
  ): Task {
    const task = new Task(newTaskState(offer, taker, timings, now));
    task.moveOn('pick', now, { checkInCode: code, claimedAt: now });
    task.record({ type: 'Claimed', dueAt: task.dueAt });
    return task;
  }

  static restore(state: TaskState): Task {
    return new Task(state);
  }

  pick(by: Viewer, { channel, profileKey }: Taker, code: string, now: Date): void {
    const { statusSince: waitingSince, terms } = this.state;
    this.take('pick', by, now, { channel, profileKey, checkInCode: code, claimedAt: now });
    this.record({ type: 'Picked', selection: terms.selection, waitingSince, dueAt: this.dueAt });
  }

  decline(by: Viewer, note: string | null, now: Date): void {
    this.take('decline', by, now, { endNote: note });
  }

  book(by: Viewer, bookedFor: Date, now: Date): void {
    this.take('book', by, now, { bookedFor });
    if (bookedFor <= now || bookedFor > this.dueAt) throw InvalidBooking();
    this.record({ type: 'Booked', bookedFor });
  }

  /** Whoever works at the store may enter the code, also after the store has changed hands. */
  checkInByCode(workplaces: readonly StoreId[], now: Date): void {
    if (!workplaces.includes(this.state.storeId)) throw UnknownCheckInCode();
    this.arrive({ party: 'merchant', accountId: this.state.merchantId }, 'code', now);
  }

  checkInByLocation(by: Viewer, position: GeoPoint, store: GeoPoint, now: Date): void {
    this.arrive(by, 'location', now);
    assertNear(position, store, this.state.terms);
  }

  submitDraft(by: Viewer, draft: Evidence, now: Date): void {
    this.take('submit_draft', by, now, { draft: { ...draft, approved: false }, review: null });
    this.record({ type: 'DraftSubmitted' });
  }

  approveDraft(by: Viewer | null, now: Date): void {
    const draft = this.state.draft && { ...this.state.draft, approved: true };
    const decided = this.decide('approve_draft', by, null, now, { draft });
    this.record({ type: 'DraftApproved', automatic: !by, ...decided });
  }

  requestDraftChanges(by: Viewer, objection: TaskRejection, now: Date): void {
    const decided = this.decide('request_draft_changes', by, objection, now);
    this.record({ type: 'DraftChangesRequested', ...objection, ...decided });
  }

  /** Content that another task holds is not taken. That is no throw, since the task may gain time by it. */
  submitContent(by: Viewer, submission: Submission, uses: readonly ContentUse[], now: Date): void {
    assertMayTake(this.state, 'submit_content', by, now);
    const content = acceptContent(this.state, submission, now);
    const holder = holderOf(content, submission.screenshotKey, uses);
    if (holder) return this.awaitPost(holder, now);

    if (this.state.content && this.state.content.link.key !== content.link.key)
      this.record({ type: 'PostReleased', fellThrough: false });
    const used = using(content, submission.screenshotKey, uses);
    this.moveOn('submit_content', now, {
      ...used,
      pastedKey: used.postKey,
      linkCheck: startLinkCheck(content.link, now),
      review: null,
    });
    this.record({ type: 'Submitted' });
  }

  assertSubmitted(): void {
    if (this.state.status !== 'submitted') throw ContentAlreadyUsed();
  }

  /** A short link hides which post it is, and so whether another task has been paid for it. */
  correctLink(by: Viewer, link: ContentLink, uses: readonly ContentUse[], now: Date): void {
    assertMayTake(this.state, 'correct_link', by, now);
    this.change(usingFullLink(this.state, link, uses, now));
    this.record({ type: 'LinkCorrected' });
  }

  /** `destination` is where the short link led, if that could be found out, and `uses` are the uses of that. */
  noteDestination(
    followed: ContentLink,
    destination: ContentLink | null,
    uses: readonly ContentUse[],
    now: Date,
  ): void {
    const { content, linkCheck: before, stream, status } = this.state;
    if (!content || !isAwaited(before, followed)) return;
    const holder =
      destination &&
      holderOf({ ...content, link: destination }, stream?.screenshotKey ?? null, uses);
    const linkCheck = checkAfter(
      before,
      content,
      destination && { link: destination, isTaken: Boolean(holder) },
      now,
    );
    const { flag, dueAt } = linkCheck;
    this.change({ linkCheck, ...(holder && { awaitedTaskId: holder.taskId }) });
    if (destination && !flag) this.change(usingFullLink(this.state, destination, uses, now));
    if (hasFallenThrough(status)) this.change(usingNothing);
    if (!dueAt) this.record(flag ? { type: 'LinkFlagged', flag } : { type: 'LinkResolved' });
    this.reviewAgainIfObjectionable(now);
  }

  /** The task that held this one's post has let go of it. */
  notePostReleased(holder: { influencerId: AccountId; fellThrough: boolean }, now: Date): void {
    const { status, terms, linkCheck, createdAt, influencerId } = this.state;
    const wasTaken = holder.fellThrough && holder.influencerId !== influencerId;
    if (hasFallenThrough(status)) {
      if (wasTaken) this.excuse({ cause: 'post_was_taken', since: createdAt });
    } else if (taskLifeCycle.allows(status, 'submit_content')) {
      this.change(withAtLeastDays(terms.daysToChange, this.state, now));
      this.record({ type: 'PostFreed', dueAt: dueAtOf(this.state, now) });
    } else if (linkCheck?.flag === 'duplicate') {
      this.change({ linkCheck: { ...linkCheck, dueAt: now } });
    }
  }

  approve(by: Viewer | null, now: Date): void {
    this.record({ type: 'Approved', automatic: !by, ...this.decide('approve', by, null, now) });
  }

  requestChanges(by: Viewer, objection: TaskRejection, now: Date): void {
    const changeRequests = this.state.changeRequests + 1;
    const decided = this.decide('request_changes', by, objection, now, { changeRequests });
    this.record({ type: 'ChangesRequested', ...objection, ...decided });
  }

  reject(by: Viewer | null, objection: TaskRejection, now: Date): void {
    this.record({ type: 'Rejected', ...objection, ...this.decide('reject', by, objection, now) });
  }

  accept(by: Viewer, now: Date): void {
    this.take('accept', by, now);
  }

  /** The merchant disputes an approval; the influencer appeals a rejection. */
  contest(by: Viewer, evidence: Evidence, now: Date): void {
    const dispute = [{ ...evidence, by: sideOf(by), at: now }];
    this.take(by.party === 'merchant' ? 'dispute' : 'appeal', by, now, { dispute });
    this.record({ type: 'Disputed', by: sideOf(by) });
  }

  giveEvidence(by: Viewer, evidence: Evidence, now: Date): void {
    const dispute = [...(this.state.dispute ?? []), { ...evidence, by: sideOf(by), at: now }];
    this.take('give_evidence', by, now, { dispute });
    this.record({ type: 'EvidenceGiven', by: sideOf(by) });
  }

  resolve(by: Viewer, outcome: 'completed' | 'failed', note: string, now: Date): void {
    assertMayTake(this.state, `resolve_${outcome}`, by, now);
    this.record({ type: 'DisputeResolved', outcome, note, waitingSince: this.state.statusSince });
    this.moveOn(`resolve_${outcome}`, now, { endNote: note });
  }

  abandon(by: Viewer, now: Date): void {
    this.take('abandon', by, now);
  }

  cancel(by: Viewer, note: string, now: Date): void {
    this.take('cancel', by, now, { endNote: note });
  }

  rate(by: Viewer, rating: Rating, now: Date): void {
    this.take(
      'rate',
      by,
      now,
      by.party === 'merchant' ? { ratingOfInfluencer: rating } : { ratingOfMerchant: rating },
    );
    this.record({ type: 'Rated', by: sideOf(by), stars: rating.stars });
  }

  reportResults(by: Viewer, results: Results, now: Date): void {
    const before = this.state.results;
    const gain = (figure: keyof Results): number => results[figure] - (before?.[figure] ?? 0);
    this.take('report_results', by, now, { results });
    this.record({
      type: 'ResultsReported',
      views: gain('views'),
      likes: gain('likes'),
      comments: gain('comments'),
      shares: gain('shares'),
    });
  }

  reportTakedown(by: Viewer, evidence: Evidence, now: Date): void {
    this.take('report_takedown', by, now, {
      takedown: { ...evidence, status: 'reported', reportedAt: now },
    });
    this.record({ type: 'TakedownReported' });
  }

  judgeTakedown(by: Viewer, confirmed: boolean, note: string | null, now: Date): void {
    const { takedown } = this.state;
    this.take(confirmed ? 'confirm_takedown' : 'dismiss_takedown', by, now, {
      takedown: takedown && { ...takedown, status: confirmed ? 'confirmed' : 'dismissed' },
    });
    this.record({
      type: confirmed ? 'TakedownConfirmed' : 'TakedownDismissed',
      waitingSince: takedown?.reportedAt ?? now,
      note,
    });
  }

  lapseWithOffer(now: Date): void {
    if (this.state.status === 'applied') this.moveOn('expire', now);
  }

  excuse(excuse: Excuse): void {
    if (!isExcusedBy(excuse, this.state)) return;
    this.change({ excuse: excuse.cause });
    this.record({
      type: 'Excused',
      cause: excuse.cause,
      ended: hasFallenThrough(this.state.status),
    });
  }

  /** Told whether an account is suspended now, and since when, so news of it may repeat or come late. */
  followAccount(accountId: AccountId, suspendedAt: Date | null, now: Date): void {
    const side = this.sideOfAccount(accountId);
    const isKnown = this.state.suspended.includes(side) === (suspendedAt !== null);
    if (isKnown || !unfinishedStatuses.includes(this.state.status)) return;
    while (suspendedAt && this.state.deadline?.hasPassed(suspendedAt)) this.timeOut(this.dueAt);
    const others = this.state.suspended.filter((it) => it !== side);
    this.change({ suspended: suspendedAt ? [...others, side] : others });
    this.retime(timingAfterSuspension(this.state, suspendedAt, now));
  }

  /** Before the visit the task ends, at no cost. After it the task goes on, and its reviewer sees the mark. */
  loseChannel(channelId: ChannelId, wasAnothers: boolean, now: Date): void {
    const { channel, status, profileKey } = this.state;
    if (channel?.id !== channelId) return;
    this.change({
      channel: { ...channel, revoked: wasAnothers ? 'not_the_owner' : 'other' },
      profileKey: wasAnothers ? null : profileKey,
    });
    if (unfinishedStatuses.includes(status)) this.record({ type: 'ChannelRevoked' });
    if (status === 'applied' || status === 'claimed') this.moveOn('cancel', now);
    else this.reviewAgainIfObjectionable(now);
  }

  /** Each step counts from the deadline that it follows, so the outcome is the same however late it is asked. */
  passTime(now: Date): void {
    while (this.state.deadline?.hasPassed(now)) this.timeOut(this.dueAt);
    const { deadline, status } = this.state;
    if (!deadline?.needsReminder(now)) return;
    this.change({ deadline: deadline.reminded() });
    this.record({ type: 'DeadlineNear', status, dueAt: deadline.at });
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

  /** The holder may be a thief, so its fate must not use up this task's time. That is granted once. */
  private awaitPost(holder: ContentUse, now: Date): void {
    if (holder.status === 'completed') return;
    const isFirstWait = this.state.awaitedTaskId === null;
    this.change({ awaitedTaskId: holder.taskId });
    if (!isFirstWait) return;
    this.change(withAtLeastDays(daysToOutwaitHolder(this.state.terms), this.state, now));
    this.record({ type: 'PostAwaited', dueAt: dueAtOf(this.state, now) });
  }

  private reviewAgainIfObjectionable(now: Date): void {
    if (this.state.status === 'approved' && knownObjection(this.state))
      this.moveOn('review_again', now);
  }

  private retime(timing: Partial<TaskState>): void {
    const wasPaused = this.state.pause !== null;
    this.change(timing);
    const { pause, deadline } = this.state;
    const suspended = stoppedBy(this.state);
    if (pause && suspended && !wasPaused) this.record({ type: 'Paused', suspended });
    if (deadline && wasPaused) this.record({ type: 'Resumed', dueAt: deadline.at });
  }

  private timeOut(at: Date): void {
    const { status } = this.state;
    const objection = knownObjection(this.state);
    if (status === 'draft_submitted') this.approveDraft(null, at);
    else if (status === 'submitted' && objection) this.reject(null, objection, at);
    else if (status === 'submitted') this.approve(null, at);
    else if (status === 'approved') this.moveOn('accept', at);
    else this.moveOn(status === 'rejected' ? 'fail' : 'expire', at);
  }

  private arrive(by: Viewer, method: Visit['method'], now: Date): void {
    const { excuse } = this.state;
    this.take('check_in', by, now, {
      visit: { at: now, method },
      excuse: concernsOnlyTheVisit(excuse) ? null : excuse,
    });
    this.record({ type: 'Visited', method, dueAt: this.dueAt });
  }

  /** A review, by a member of staff or, with nobody, by the passing of time. */
  private decide(
    action: TaskAction,
    by: Viewer | null,
    objection: TaskRejection | null,
    now: Date,
    changes: Partial<TaskState> = {},
  ): { waitingSince: Date; dueAt: Date } {
    const waitingSince = this.state.statusSince;
    if (by) assertMayTake(this.state, action, by, now);
    this.moveOn(action, now, {
      ...changes,
      review: { reviewerId: by?.accountId ?? null, objection },
    });
    return { waitingSince, dueAt: this.dueAt };
  }

  private take(action: TaskAction, by: Viewer, now: Date, changes?: Partial<TaskState>): void {
    assertMayTake(this.state, action, by, now);
    this.moveOn(action, now, changes);
  }

  /** Every change of status passes through here, so each end is recorded exactly once. */
  private moveOn(action: TaskAction, now: Date, changes: Partial<TaskState> = {}): void {
    const status = taskLifeCycle.next(this.state.status, action);
    this.change(changes);
    if (status === this.state.status) return;
    this.change({ status, statusSince: now });
    this.retime(timingOf(this.state));

    const { running, price } = this.state;
    if (running && (status === 'approved' || !unfinishedStatuses.includes(status))) {
      this.change({ running: false });
      this.record({ type: 'StoppedRunning' });
    }
    if (status === 'completed')
      this.record({ type: 'Completed', reward: price.reward, fee: price.fee });
    if (hasFallenThrough(status)) this.fallThrough(status);
  }

  private fallThrough(status: FallenThrough): void {
    const { claimedAt, visit, excuse, endNote, content } = this.state;
    const excused = excuse !== null && (status === 'abandoned' || status === 'expired');
    this.change({ ...usingNothing, excuse: excused ? excuse : null });
    this.record({
      type: 'Ended',
      status,
      claimedAt,
      visited: visit !== null,
      excused,
      note: endNote,
    });
    if (content) this.record({ type: 'PostReleased', fellThrough: true });
  }
}
