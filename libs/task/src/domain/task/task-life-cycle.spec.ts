import { addDays, newId } from '@tandian/kernel';
import { after, itMovesOnlyBy, refusalBy, refusedWith } from '@tandian/kernel/testing';
import {
  aClaimedTask,
  aCompletedTask,
  anApplication,
  anApprovedTask,
  anOffer,
  aRejectedTask,
  aSubmission,
  aSubmittedTask,
  aVisitedTask,
  channel,
  codes,
  evidence,
  influencer,
  merchant,
  now,
  objection,
  reviewer,
  taker,
} from '../../testing/tasks';
import { taskActions, taskLifeCycle } from './task-life-cycle';
import { unfinishedStatuses } from './task-status';

const colleague = { party: 'staff', accountId: newId() };

const tasks = {
  applied: anApplication,
  claimed: aClaimedTask,
  'claimed, with a report on the store': () =>
    after(aClaimedTask(), (it) => it.reportStore(influencer, evidence, now)),
  visited: aVisitedTask,
  'visited, with a draft to come': () => aVisitedTask({ draftReview: true }),
  draft_submitted: () =>
    after(aVisitedTask({ draftReview: true }), (it) => it.submitDraft(influencer, evidence, now)),
  submitted: aSubmittedTask,
  changes_requested: () =>
    after(aSubmittedTask(), (it) => it.requestChanges(reviewer, objection, now)),
  approved: anApprovedTask,
  rejected: aRejectedTask,
  disputed: () => after(aRejectedTask(), (it) => it.contest(influencer, evidence, now)),
  completed: aCompletedTask,
};
const waits = (days) => (it) => it.passTime(addDays(now, days));
const submit = (it) => it.submitContent(influencer, aSubmission(), [], now);

// prettier-ignore
const transitions = [
  ['applied', 'claimed', 'the merchant picks it', 'pick', (it) => it.pick(merchant, anOffer().state, taker, codes, now), 'Picked'],
  ['applied', 'declined', 'the merchant declines it', 'decline', (it) => it.decline(merchant, null, now), 'Ended'],
  ['applied', 'expired', 'nobody picks it in 5 days', 'expire', waits(5), 'Ended'],
  ['applied', 'expired', 'its offer closes', 'expire', (it) => it.lapseWithOffer(now), 'Ended'],
  ['claimed', 'visited', 'the store enters its code', 'check_in', (it) => it.checkInByCode([it.state.storeId], now), 'Visited'],
  ['claimed, with a report on the store', 'cancelled', 'staff uphold the report', 'uphold_store_report', (it) => it.judgeStoreReport(reviewer, true, '属实', now), 'Ended'],
  ['claimed', 'expired', 'nobody comes in 7 days', 'expire', waits(7), 'Ended'],
  ['visited, with a draft to come', 'draft_submitted', 'the draft is handed in', 'submit_draft', (it) => it.submitDraft(influencer, evidence, now), 'DraftSubmitted'],
  ['draft_submitted', 'visited', 'staff approve the draft', 'approve_draft', (it) => it.approveDraft(reviewer, now), 'DraftApproved'],
  ['draft_submitted', 'visited', 'nobody reviews the draft in 5 days', 'approve_draft', waits(5), 'DraftApproved'],
  ['draft_submitted', 'visited', 'staff ask for another draft', 'request_draft_changes', (it) => it.requestDraftChanges(reviewer, objection, now), 'DraftChangesRequested'],
  ['visited', 'submitted', 'the link is handed in', 'submit_content', submit, 'Submitted'],
  ['visited', 'expired', 'nothing is handed in in 6 days', 'expire', waits(6), 'Ended'],
  ['submitted', 'approved', 'staff approve it', 'approve', (it) => it.approve(reviewer, now), 'Approved'],
  ['submitted', 'approved', 'nobody reviews it in 5 days', 'approve', waits(5), 'Approved'],
  ['submitted', 'changes_requested', 'staff ask for changes', 'request_changes', (it) => it.requestChanges(reviewer, objection, now), 'ChangesRequested'],
  ['submitted', 'rejected', 'staff reject it', 'reject', (it) => it.reject(reviewer, objection, now), 'Rejected'],
  ['changes_requested', 'submitted', 'the link is handed in again', 'submit_content', submit, 'Submitted'],
  ['changes_requested', 'expired', 'nothing changes in 3 days', 'expire', waits(3), 'Ended'],
  ['approved', 'completed', 'the merchant accepts it', 'accept', (it) => it.accept(merchant, now), 'Completed'],
  ['approved', 'completed', 'the merchant says nothing for 3 days', 'accept', waits(3), 'Completed'],
  ['approved', 'disputed', 'the merchant disputes it', 'dispute', (it) => it.contest(merchant, evidence, now), 'Disputed'],
  ['approved', 'submitted', "its channel turns out to be someone else's", 'review_again', (it) => it.loseChannel(channel.id, true, now), 'ChannelRevoked'],
  ['rejected', 'disputed', 'the influencer appeals', 'appeal', (it) => it.contest(influencer, evidence, now), 'Disputed'],
  ['rejected', 'failed', 'no appeal comes in 3 days', 'fail', waits(3), 'Ended'],
  ['disputed', 'completed', 'staff find for the influencer', 'resolve_completed', (it) => it.resolve(colleague, 'completed', '属实', now), 'Completed'],
  ['disputed', 'failed', 'staff find against them', 'resolve_failed', (it) => it.resolve(colleague, 'failed', '不实', now), 'Ended'],
  ['disputed', 'completed', 'the merchant concedes', 'concede_completed', (it) => it.concede(merchant, now), 'Completed'],
  ['disputed', 'failed', 'the influencer concedes', 'concede_failed', (it) => it.concede(influencer, now), 'Ended'],
  ...['applied', 'claimed', 'visited', 'draft_submitted', 'changes_requested'].map((from) =>
    [from, 'abandoned', 'the influencer gives up', 'abandon', (it) => it.abandon(influencer, now), 'Ended']),
  ...unfinishedStatuses.map((from) =>
    [from, 'cancelled', 'staff cancel it', 'cancel', (it) => it.cancel(colleague, '取消', now), 'Ended']),
];

describe('a task', () => {
  itMovesOnlyBy(taskLifeCycle, tasks, transitions);

  it.each([
    ['applied', 5],
    ['claimed', 7],
    ['visited', 6],
    ['draft_submitted', 5],
    ['submitted', 5],
    ['changes_requested', 3],
    ['approved', 3],
    ['rejected', 3],
  ])('stays %s until the last moment of its %i days', (status, days) => {
    const task = tasks[status]();
    task.passTime(new Date(addDays(now, days) - 1));
    expect(task.state.status).toBe(status);
  });

  it('stays disputed for as long as it takes', () => {
    expect(after(tasks.disputed(), waits(1000)).state.status).toBe('disputed');
  });

  // prettier-ignore
  it.each([
    ['applied', 'abandon', 'pick decline', 'cancel'],
    ['claimed', 'book check_in report_store abandon', 'check_in', 'cancel'],
    ['visited', 'submit_content abandon', '', 'cancel'],
    ['visited, with a draft to come', 'submit_draft abandon', '', 'cancel'],
    ['draft_submitted', 'abandon', '', 'approve_draft request_draft_changes cancel'],
    ['submitted', '', '', 'approve request_changes reject cancel'],
    ['approved', '', 'accept dispute', 'cancel'],
    ['rejected', 'appeal', '', 'cancel'],
    ['disputed', 'give_evidence concede_failed', 'give_evidence concede_completed', 'resolve_completed resolve_failed cancel'],
    ['completed', 'rate report_results', 'rate report_takedown', ''],
  ])('that is %s lets the influencer "%s", the merchant "%s" and staff "%s"', (status, ...actions) => {
    const { state } = tasks[status]();
    expect([influencer, merchant, colleague].map((by) => taskActions(state, by, now).join(' '))).toEqual(actions);
  });

  it('refuses a command after its deadline, unless time would lead to the same', () => {
    const late = addDays(now, 3);
    expect(refusedWith(() => anApprovedTask().contest(merchant, evidence, late))).toBe(
      'deadline_passed',
    );
    expect(refusedWith(() => anApprovedTask().accept(merchant, late))).toBeUndefined();
  });

  // prettier-ignore
  it.each([
    ['claimed', 'check in', (it, late) => it.checkInByCode([it.state.storeId], late)],
    ['claimed', 'give up', (it, late) => it.abandon(influencer, late)],
    ['visited', 'hand in the link', (it, late) => it.submitContent(influencer, aSubmission(), [], late)],
  ])('that is %s lets nobody %s once its deadline has passed, although no job has run', (status, _what, command) => {
    const task = tasks[status]();
    expect(refusalBy(task, (it) => command(it, task.state.deadline.at))).toBe('deadline_passed');
  });

  it('is picked by whoever the order names', () => {
    const picked = (selection, by) =>
      refusedWith(() => anApplication({ selection }).pick(by, anOffer().state, taker, codes, now));
    expect([
      picked('merchant_picks', reviewer),
      picked('platform_picks', merchant),
      picked('platform_picks', reviewer),
    ]).toEqual(['action_unavailable', 'action_unavailable', undefined]);
  });
});
