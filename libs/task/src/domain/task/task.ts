import {
  type AccountId,
  Aggregate,
  type ContentLink,
  type Destination,
  type Evidence,
  type GeoPoint,
  isAwaited,
  type StoreId,
  type Viewer,
} from '@tandian/kernel';
import type { OfferState } from '../offer/offer';
import type { TaskTimings } from '../task-rules';
import { acceptContent, handedIn, type Submission, withFullLink } from './content';
import { checkAfter, objectionToLink } from './short-link';
import { deadlineOf } from './task-deadlines';
import type { TaskEvent } from './task-events';
import { assertMayTake } from './task-guards';
import {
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
  type TaskState,
  type Visit,
  withoutWordsOf,
} from './task-state';
import { assertNear, InvalidBooking, UnknownCheckInCode } from './visit';

const sideOf = ({ party }: Viewer): Side => (party === 'merchant' ? 'merchant' : 'influencer');

/** One influencer's visit and content for one offer. */
export class Task extends Aggregate<TaskState, TaskEvent> {
  static applyFor(
    offer: OfferState,
    influencerId: AccountId,
    timings: TaskTimings,
    now: Date,
  ): Task {
    const state = newTaskState(offer, influencerId, timings, now);
    const task = new Task({ ...state, deadline: deadlineOf(state) });
    task.record({ type: 'Applied', selection: state.terms.selection, dueAt: task.dueAt });
    return task;
  }

  static claim(
    offer: OfferState,
    influencerId: AccountId,
    timings: TaskTimings,
    code: string,
    now: Date,
  ): Task {
    const task = new Task(newTaskState(offer, influencerId, timings, now));
    task.moveOn('pick', now, { checkInCode: code, claimedAt: now });
    task.record({ type: 'Claimed', dueAt: task.dueAt });
    return task;
  }

  static restore(state: TaskState): Task {
    return new Task(state);
  }

  pick(by: Viewer, code: string, now: Date): void {
    const { statusSince: waitingSince, terms } = this.state;
    this.take('pick', by, now, { checkInCode: code, claimedAt: now });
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

  submitContent(by: Viewer, submission: Submission, now: Date): void {
    this.take('submit_content', by, now, { review: null });
    this.change(handedIn(acceptContent(this.state, submission, now), now));
    this.record({ type: 'Submitted' });
  }

  /** A short link hides which post it is, and so whether another task has been paid for it. */
  correctLink(by: Viewer, link: ContentLink, now: Date): void {
    this.take('correct_link', by, now);
    this.change(withFullLink(this.state, link, now));
    this.record({ type: 'LinkCorrected' });
  }

  noteDestination(followed: ContentLink, destination: Destination | null, now: Date): void {
    const { content, linkCheck: before } = this.state;
    if (!content || !isAwaited(before, followed)) return;
    const linkCheck = checkAfter(before, content, destination, now);
    const { flag, dueAt } = linkCheck;
    this.change({ linkCheck });
    if (destination && !flag) this.change(withFullLink(this.state, destination.link, now));
    if (!dueAt) this.record(flag ? { type: 'LinkFlagged', flag } : { type: 'LinkResolved' });
    if (this.state.status === 'approved' && objectionToLink(this.state))
      this.moveOn('review_again', now);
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

  /** Each step counts from the deadline that it follows, so the outcome is the same however late it is asked. */
  passTime(now: Date): void {
    while (this.state.deadline?.hasPassed(now)) this.timeOut(this.dueAt);
    const { deadline, status } = this.state;
    if (!deadline?.needsReminder(now)) return;
    this.change({ deadline: deadline.reminded() });
    this.record({ type: 'DeadlineNear', status, dueAt: deadline.at });
  }

  forget(accountId: AccountId): void {
    this.change(
      withoutWordsOf(accountId === this.state.merchantId ? 'merchant' : 'influencer', this.state),
    );
  }

  private get dueAt(): Date {
    return this.state.deadline?.at ?? this.state.statusSince;
  }

  private timeOut(at: Date): void {
    const { status } = this.state;
    const objection = objectionToLink(this.state);
    if (status === 'draft_submitted') this.approveDraft(null, at);
    else if (status === 'submitted' && objection) this.reject(null, objection, at);
    else if (status === 'submitted') this.approve(null, at);
    else if (status === 'approved') this.moveOn('accept', at);
    else this.moveOn(status === 'rejected' ? 'fail' : 'expire', at);
  }

  private arrive(by: Viewer, method: Visit['method'], now: Date): void {
    this.take('check_in', by, now, { visit: { at: now, method } });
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
    this.change({ deadline: deadlineOf(this.state) });

    const { running, price, claimedAt, endNote } = this.state;
    if (running && (status === 'approved' || !unfinishedStatuses.includes(status))) {
      this.change({ running: false });
      this.record({ type: 'StoppedRunning' });
    }
    if (status === 'completed')
      this.record({ type: 'Completed', reward: price.reward, fee: price.fee });
    if (hasFallenThrough(status)) this.record({ type: 'Ended', status, claimedAt, note: endNote });
  }
}
