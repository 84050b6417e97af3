import { addDays } from '@tandian/kernel';
import { after, refusalBy } from '@tandian/kernel/testing';
import {
  aVisitedTask,
  evidence,
  influencer,
  merchant,
  now,
  objection,
  reviewer,
} from '../../testing/tasks';
import { waitOf } from './task-state';

const submit = (it) => it.submitDraft(influencer, evidence, now);
const sendBack = (by) => (it) => it.requestDraftChanges(by, objection, now);
const aDraftFor = (draftReviewer) =>
  after(aVisitedTask({ draftReview: true, draftReviewer }), submit);

describe('a draft that the merchant reviews', () => {
  it('is theirs alone to decide, and waits in no queue', () => {
    const task = aDraftFor('merchant');
    expect(waitOf(task.state)).toBeNull();
    expect(refusalBy(task, (it) => it.approveDraft(reviewer, now))).toBe('action_unavailable');
    task.approveDraft(merchant, now);
    expect(task.state).toMatchObject({ status: 'visited', draft: { approved: true } });
  });

  it('is not theirs to decide unless the order says so', () => {
    for (const decide of [(it) => it.approveDraft(merchant, now), sendBack(merchant)])
      expect(refusalBy(aDraftFor('staff'), decide)).toBe('action_unavailable');
  });

  it('can be sent back as often as staff can send content back, and no more', () => {
    const task = after(
      aDraftFor('merchant'),
      sendBack(merchant),
      submit,
      sendBack(merchant),
      submit,
    );
    expect(refusalBy(task, sendBack(merchant))).toBe('action_unavailable');
  });

  it('is approved by their silence in the time that staff have, after a reminder', () => {
    const task = aDraftFor('merchant');
    for (const days of [4.5, 5]) task.passTime(addDays(now, days));
    expect(task.events).toMatchObject([
      { type: 'DeadlineNear', status: 'draft_submitted' },
      { type: 'DraftApproved', automatic: true },
    ]);
  });
});
