import { addMinutes, newId } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import {
  aClaimedTask,
  aCompletedTask,
  anApplication,
  anApprovedTask,
  evidence,
  influencer,
  merchant,
  now,
  reviewer,
} from '../../testing/tasks';
import { Conversation, mayRead, unreadBy } from './conversation';

const rules = { messagesPerMinute: 3 };
const hello = { text: '你好', imageIds: [] };

function talkAbout({ state: task } = aClaimedTask()) {
  const conversation = Conversation.about(task);
  const say = (by, message = hello, at = now) =>
    refusedWith(() => conversation.send(by, task, message, rules, at));
  const unread = () => ['merchant', 'influencer'].map((it) => unreadBy(it, conversation.state));
  return { conversation, say, unread };
}

describe('a conversation', () => {
  it('counts what each side has not read', () => {
    const { conversation, say, unread } = talkAbout();
    [1, 2, 3].forEach(() => say(influencer));
    expect(unread()).toEqual([3, 0]);
    conversation.markRead(merchant, 2);
    conversation.markRead(merchant, 1);
    expect(unread()).toEqual([1, 0]);
    conversation.markRead(merchant, 99);
    say(influencer, hello, addMinutes(now, 1));
    expect(unread()).toEqual([1, 0]);
    say(merchant);
    expect(unread()).toEqual([0, 1]);
    expect(conversation.events.map((it) => it.unread)).toEqual([1, 2, 3, 1, 1]);
  });

  it('limits each side by the minute', () => {
    const { say } = talkAbout();
    expect([1, 2, 3, 4].map(() => say(influencer)).at(-1)).toBe('too_many_requests');
    expect(say(merchant)).toBeUndefined();
    expect(say(influencer, hello, addMinutes(now, 0.9))).toBe('too_many_requests');
    expect(say(influencer, hello, addMinutes(now, 1))).toBeUndefined();
  });

  it.each([
    ['a picture alone', influencer, { text: '', imageIds: [newId()] }, undefined],
    ['nothing', influencer, { text: '', imageIds: [] }, 'empty_message'],
    ['a long text', influencer, { text: '好'.repeat(1001), imageIds: [] }, 'invalid_input'],
    ['a stranger', { ...merchant, accountId: newId() }, hello, 'not_found'],
    ['staff', reviewer, hello, 'not_found'],
  ])('answers %s', (_, by, message, code) => {
    const { conversation, say } = talkAbout();
    expect([say(by, message), conversation.state.length]).toEqual([code, code ? 0 : 1]);
  });

  it('is open from the application on, and closes if the task falls through', () => {
    const declined = anApplication();
    declined.decline(merchant, null, now);
    expect(
      [anApplication(), aCompletedTask(), declined].map((it) => talkAbout(it).say(influencer)),
    ).toEqual([undefined, undefined, 'conversation_closed']);
    expect(mayRead(declined.state, influencer)).toBe(true);
  });

  it('is open to staff only during a dispute', () => {
    const task = anApprovedTask();
    expect(mayRead(task.state, reviewer)).toBe(false);
    task.contest(merchant, evidence, now);
    expect(mayRead(task.state, reviewer)).toBe(true);
    task.concede(merchant, now);
    expect(mayRead(task.state, reviewer)).toBe(false);
  });
});
