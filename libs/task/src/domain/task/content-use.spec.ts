import { ContentLink } from '@tandian/content-links';
import { addDays, addMinutes, newId } from '@tandian/kernel';
import { after, refusedWith } from '@tandian/kernel/testing';
import {
  aClaimedTask,
  aCompletedTask,
  anApprovedTask,
  aRejectedTask,
  aSubmission,
  aSubmittedTask,
  aVisitedTask,
  channel,
  evidence,
  influencer,
  merchant,
  now,
  POST,
  reviewer,
  typesOf,
} from '../../testing/tasks';

const useBy = ({ state: { id, status, stream } }) => ({ taskId: id, status, stream });
const thief = { influencerId: newId(), wasAnothers: true };

describe('a post', () => {
  it('is held while its task may still be paid, and released when it cannot be', () => {
    const task = aRejectedTask();
    expect(task.state.postKey).not.toBeNull();
    task.passTime(addDays(now, 3));
    expect([task.state.postKey, task.state.pastedKey, typesOf(task)]).toEqual([
      null,
      null,
      ['StoppedRunning', 'Ended', 'PostReleased'],
    ]);
  });

  it('that has been paid for is refused, and gains no time', () => {
    const task = aVisitedTask();
    const before = task.state;
    task.submitContent(influencer, aSubmission(), [useBy(aCompletedTask())], now);
    expect([refusedWith(() => task.assertSubmitted()), task.state]).toEqual([
      'content_already_used',
      before,
    ]);
  });

  it('that another task holds gains the time to outwait it, once', () => {
    const task = aVisitedTask();
    for (const days of [1, 5])
      task.submitContent(influencer, aSubmission(), [useBy(aSubmittedTask())], addDays(now, days));
    expect(task.state).toMatchObject({
      status: 'visited',
      content: null,
      deadline: { at: addDays(now, 12) },
    });
  });

  it('that another task holds keeps the task from expiring, but for one holder only', () => {
    const waitingFor = (...holders) => {
      const task = aVisitedTask();
      for (const holder of holders)
        task.submitContent(influencer, aSubmission(), [useBy(holder)], now);
      task.passTime(addDays(now, 100));
      return task.state.status;
    };
    expect([waitingFor(aSubmittedTask()), waitingFor(aSubmittedTask(), aSubmittedTask())]).toEqual([
      'visited',
      'expired',
    ]);
  });

  it('is marked when someone else hands it in, and not when its own influencer does', () => {
    const marks = [newId(), influencer.accountId].map(
      (id) =>
        after(aSubmittedTask(), (it) => it.notePostClaimedBy(id)).state.content.claimedByAnother,
    );
    expect(marks).toEqual([true, undefined]);
  });

  it('that comes free leaves the days for changes to hand it in', () => {
    const task = aVisitedTask();
    task.notePostReleased(thief, addDays(now, 5));
    expect([task.state.deadline.at, typesOf(task)]).toEqual([addDays(now, 8), ['PostFreed']]);
  });

  it.each([
    ['failed for another person', thief, ['Excused']],
    ['was replaced, or failed for another reason', { ...thief, wasAnothers: false }, []],
    ['failed for the same person', { ...thief, influencerId: influencer.accountId }, []],
  ])('that comes free too late, because it %s, leads to %j', (_why, holder, expected) => {
    const task = aVisitedTask();
    task.passTime(addDays(now, 30));
    task.takeEvents();
    task.notePostReleased(holder, addDays(now, 31));
    expect(typesOf(task)).toEqual(expected);
  });

  it('behind a short link is looked up again when it comes free', () => {
    const task = aSubmittedTask('https://v.douyin.com/iAbCdEf/');
    const [short, post] = [task.state.content.link, ContentLink.find(POST)];
    task.noteDestination(short, post, [useBy(aSubmittedTask())], now);
    expect(task.state.linkCheck.flag).toBe('duplicate');
    task.notePostReleased(thief, now);
    task.noteDestination(short, post, [], now);
    expect(task.state).toMatchObject({ linkCheck: { flag: null }, postKey: post.key });
  });
});

describe('a live stream', () => {
  function streamed(minutes, screenshotKey, uses) {
    const task = aVisitedTask({ contentType: 'live' });
    const live = { startedAt: addMinutes(now, minutes), screenshotId: newId() };
    task.submitContent(
      influencer,
      aSubmission('https://live.douyin.com/441873031154', { live, screenshotKey }),
      uses,
      addDays(now, 2),
    );
    return task;
  }
  const first = [useBy(streamed(59, 'a', []))];

  it.each([
    [1, 'another', 'visited'],
    [59, 'another', 'visited'],
    [-59, 'another', 'visited'],
    [60, 'another', 'submitted'],
    [719, 'a', 'visited'],
    [720, 'a', 'submitted'],
  ])(
    'in the same room, %i minutes after one that is used, with %s screenshot, leaves the task %s',
    (minutes, key, status) => {
      expect(streamed(59 + minutes, key, first).state.status).toBe(status);
    },
  );

  it('with a screenshot that was used before is not paid by the silence of staff', () => {
    const tasks = [streamed(1500, 'a', first), streamed(1500, 'b', first)];
    for (const task of tasks) task.passTime(addDays(now, 30));
    expect(tasks.map(({ state }) => state.status)).toEqual(['failed', 'completed']);
  });
});

describe('a channel that is revoked', () => {
  it('cancels a task that has had no visit', () => {
    const task = aClaimedTask();
    task.loseChannel(channel.id, false, now);
    expect(task.state).toMatchObject({ status: 'cancelled', profileKey: channel.profileKey });
  });

  it("as someone else's sends approved content back to review, where silence does not pay it", () => {
    const task = anApprovedTask();
    task.loseChannel(channel.id, true, now);
    expect(task.state).toMatchObject({ status: 'submitted', profileKey: null });
    task.passTime(addDays(now, 5));
    expect(task.state.review.objection.reason).toBe('not_own_channel');
  });

  it("is nothing to the task of the influencer's other channel", () => {
    const task = aClaimedTask();
    task.loseChannel(newId(), true, now);
    expect([task.state.status, typesOf(task)]).toEqual(['claimed', []]);
  });
});

describe('the link of an influencer who deletes their account', () => {
  it('goes at once if the task was not paid', () => {
    const task = aSubmittedTask();
    task.cancel(reviewer, '取消', now);
    task.forget(influencer.accountId, now);
    expect(task.state).toMatchObject({ content: null, channel: null, eraseAt: null });
  });

  it('stays while the post must stay up, and while a take-down report waits', () => {
    const task = aCompletedTask();
    task.forget(influencer.accountId, now);
    task.reportTakedown(merchant, evidence, addDays(now, 29));
    task.eraseLinkIfDue(addDays(now, 31));
    expect(task.state.content.link.url).toBe(POST);
    task.judgeTakedown(reviewer, true, null, addDays(now, 32));
    task.eraseLinkIfDue(addDays(now, 32));
    expect(task.state).toMatchObject({ content: null, eraseAt: null });
  });
});
