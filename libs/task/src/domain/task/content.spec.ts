import { ContentLink } from '@tandian/content-links';
import { addDays, addHours, newId } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import {
  aClaimedTask,
  anApprovedTask,
  aSubmission,
  aSubmittedTask,
  aVisitedTask,
  evidence,
  influencer,
  merchant,
  now,
  objection,
  POST,
  reviewer,
} from '../../testing/tasks';
import { keepUntil } from './task-deadlines';
import { taskActions } from './task-life-cycle';

const submit = (task, submission = aSubmission(), at = now) =>
  refusedWith(() => task.submitContent(influencer, submission, [], at));
const SHORT = 'https://v.douyin.com/iAbCdEf/';
const PROFILE = 'https://www.douyin.com/user/MS4wLjABAAAAabc';

describe('content', () => {
  it('comes after the visit', () => {
    expect(submit(aClaimedTask())).toBe('illegal_transition');
  });

  it.each([
    ['a profile', aSubmission(PROFILE), 'not_a_post'],
    ['on another platform', aSubmission('https://youtu.be/3F5-Fx0_BaQ'), 'wrong_platform'],
    [
      'not labelled as an advertisement',
      aSubmission(POST, { labelledAsAd: false }),
      'not_labelled_as_ad',
    ],
  ])('that is %s is refused, and leaves the task as it was', (_what, submission, code) => {
    const task = aVisitedTask();
    const before = task.state;
    expect([submit(task, submission), task.state]).toEqual([code, before]);
  });

  it('waits for an approved draft where the order asks for one, and needs no second', () => {
    const task = aVisitedTask({ draftReview: true });
    task.submitDraft(influencer, evidence, now);
    task.requestDraftChanges(reviewer, objection, now);
    expect(submit(task)).toBe('action_unavailable');
    task.submitDraft(influencer, evidence, now);
    task.approveDraft(reviewer, now);
    expect(taskActions(task.state, influencer, now)).toEqual(['submit_content', 'abandon']);
  });

  it('can still be handed in after a draft that nobody reviewed has used up the days to publish', () => {
    const task = aVisitedTask({ draftReview: true, daysToPublish: 1 });
    task.submitDraft(influencer, evidence, now);
    task.passTime(addDays(now, 7));
    expect(submit(task, aSubmission(), addDays(now, 7))).toBeUndefined();
  });

  it('is sent back for changes twice at most', () => {
    const task = aSubmittedTask();
    for (const count of [1, 2]) {
      task.requestChanges(reviewer, objection, now);
      expect(task.state.changeRequests).toBe(count);
      submit(task);
    }
    expect(refusedWith(() => task.requestChanges(reviewer, objection, now))).toBe(
      'action_unavailable',
    );
    expect(taskActions(task.state, reviewer, now)).toEqual(['approve', 'reject', 'cancel']);
  });

  it.each([
    [null, 'invalid_live_stream'],
    [-1, 'invalid_live_stream'],
    [3, 'invalid_live_stream'],
    [1, undefined],
  ])(
    'for a live order, with a start %s hours after a claim of 2 hours ago, is refused with %s',
    (hours, code) => {
      const task = aVisitedTask({ contentType: 'live' });
      const live = hours && { startedAt: addHours(now, hours), screenshotId: newId() };
      expect(
        submit(
          task,
          aSubmission('https://live.douyin.com/441873031154', { live }),
          addHours(now, 2),
        ),
      ).toBe(code);
      expect(keepUntil(task.state)).toBeNull();
    },
  );
});

describe('a short link', () => {
  const correct = (task, text, uses = []) =>
    refusedWith(() => task.correctLink(reviewer, ContentLink.find(text), uses, now));

  it('can be replaced by staff, with a full link to a post that no other task has', () => {
    const task = aSubmittedTask(SHORT);
    const used = [{ taskId: newId(), status: 'completed', stream: null }];
    expect([
      correct(task, SHORT),
      correct(task, POST, used),
      correct(task, POST),
      correct(task, POST),
    ]).toEqual(['full_link_required', 'content_already_used', undefined, 'action_unavailable']);
  });

  it.each([
    ['could not be followed', 'approved', null],
    ['leads to a profile', 'rejected', ContentLink.find(PROFILE)],
  ])('that %s is %s when nobody reviews it', (_what, status, destination) => {
    const task = aSubmittedTask(SHORT);
    task.noteDestination(task.state.content.link, destination, [], now);
    task.passTime(addDays(now, 5));
    expect(task.state.status).toBe(status);
  });

  it.each([
    ['a profile', 'not_a_post', PROFILE],
    ['a post on another platform', 'other_platform', 'https://www.bilibili.com/video/BV17x411w7KC'],
  ])('that leads to %s is flagged %s, and stays in review', (_what, flag, leadsTo) => {
    const task = aSubmittedTask(SHORT);
    task.noteDestination(task.state.content.link, ContentLink.find(leadsTo), [], now);
    expect(task.state).toMatchObject({
      status: 'submitted',
      content: { link: { kind: 'short' } },
      linkCheck: { flag, leadsTo },
    });
  });

  it("that leads to another task's post cannot be approved", () => {
    const task = aSubmittedTask(SHORT);
    task.noteDestination(
      task.state.content.link,
      ContentLink.find(POST),
      [{ taskId: newId(), status: 'completed', stream: null }],
      now,
    );
    expect(refusedWith(() => task.approve(reviewer, now))).toBe('action_unavailable');
  });
});

describe('a dispute', () => {
  function aDispute() {
    const task = anApprovedTask();
    task.contest(merchant, evidence, now);
    return task;
  }

  it('takes five statements from each side', () => {
    const task = aDispute();
    const say = (by) => refusedWith(() => task.giveEvidence(by, evidence, now));
    expect([1, 2, 3, 4, 5].map(() => say(merchant)).at(-1)).toBe('action_unavailable');
    expect([say(influencer), task.state.dispute.length]).toEqual([undefined, 6]);
  });

  it.each(['completed', 'failed'])(
    'is not resolved as %s by whoever reviewed the task',
    (outcome) => {
      expect(refusedWith(() => aDispute().resolve(reviewer, outcome, '说明', now))).toBe(
        'action_unavailable',
      );
    },
  );
});
