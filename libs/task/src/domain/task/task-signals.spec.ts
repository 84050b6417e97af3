import { addDays, addMinutes, GeoPoint, newId } from '@tandian/kernel';
import { after, aWordList, codesOf } from '@tandian/kernel/testing';
import {
  aClaimedTask,
  anOffer,
  aSubmission,
  aSubmittedTask,
  aVisitedTask,
  influencer,
  now,
  objection,
  reviewer,
  rules,
  taker,
} from '../../testing/tasks';
import { Task } from './task';
import { signalsOfTask } from './task-signals';

const postAt = (time) => `https://www.douyin.com/video/${BigInt(time / 1000) << 32n}`;
const backing = { pastedText: '', imageIds: [], otherAuthor: null, screenshotUsedBefore: false };
const handIn = (task, post = postAt(now), more = {}) =>
  after(task, (it) =>
    it.submitContent(influencer, aSubmission(post, { backing: { ...backing, ...more } }), [], now),
  );
const honest = () => handIn(aVisitedTask());
const changed = (task, changes) => Task.restore({ ...task.state, ...changes });
const drafted = (text) =>
  after(aVisitedTask({ draftReview: true }), (it) =>
    it.submitDraft(influencer, { text, imageIds: [] }, now),
  );
const here = GeoPoint.of({ lat: 30.2561, lng: 120.1652, system: 'gcj02' });
const people = {
  influencer: { nickname: '小满', formerIds: [] },
  lostDisputes: { influencer: 0, merchant: 0 },
};
const codes = (task, more) =>
  codesOf(
    signalsOfTask(
      task.state,
      { ...people, ...more },
      { wordList: aWordList, lostDisputesToFlag: 3 },
    ),
  );

describe("a task's signal", () => {
  const profile = (id) => `https://www.douyin.com/user/MS4wLjABAAAA${id}`;
  const shortLink = (flag) => changed(honest(), { linkCheck: { flag } });
  const claimed = (claimedByAnother) =>
    changed(honest(), { content: { ...honest().state.content, claimedByAnother } });
  const lost = (influencer, merchant) => ({ lostDisputes: { influencer, merchant } });
  const named = (nickname, formerIds = []) => ({ influencer: { nickname, formerIds } });
  const disputed = () => changed(honest(), { status: 'disputed' });

  // prettier-ignore
  it.each([
['post_predates_claim', 'a post from the day before', 'one begun half an hour before the claim', () => [[handIn(aVisitedTask(), postAt(addDays(now, -1)))], [handIn(aVisitedTask(), postAt(addMinutes(now, -30)))]]],
['other_author', "another's profile in the text", 'their own', () => [2, 1].map((id) => [handIn(aVisitedTask(), postAt(now), { pastedText: profile(id) })])],
['other_author', "another's name in the text", 'no name', () => ['大寒', null].map((otherAuthor) => [handIn(aVisitedTask(), postAt(now), { otherAuthor })])],
['unresolved_link', 'a short link that led nowhere', 'one that was followed', () => [[shortLink('unresolved')], [shortLink(null)]]],
['same_post_as_another_task', 'a full link that is a duplicate', 'one that is not', () => ['duplicate', null].map((flag) => [changed(honest(), { linkCheck: { flag, leadsTo: honest().state.content.link.url } })])],
['location_only_visit', 'a check-in by location', 'one by code', () => [[handIn(after(aClaimedTask(), (it) => it.checkInByLocation(influencer, here, here, now)))], [honest()]]],
['screenshot_used_before', "another task's screenshot", 'a new one', () => [true, false].map((screenshotUsedBefore) => [handIn(aVisitedTask(), postAt(now), { screenshotUsedBefore })])],
['post_claimed_by_another', 'a post that two have handed in', 'an uncontested one', () => [[claimed(true)], [claimed(false)]]],
['listed_words', 'a draft with a listed word', 'one about smoked duck', () => [[drafted('送香烟')], [drafted('烟熏鸭很香')]]],
['listed_words', 'a name with a listed word', 'a name like it', () => [[honest(), named('香烟小王')], [honest(), named('香菜小王')]]],
['returned_person', 'someone who had an account before', 'a newcomer', () => [[honest(), named('小满', [newId()])], [honest(), named('小满')]]],
['many_lost_disputes', "an influencer's three lost disputes", 'two', () => [[honest(), lost(3, 0)], [honest(), lost(2, 0)]]],
['many_lost_disputes', "a merchant's three lost disputes, in a dispute", 'the same outside one', () => [[disputed(), lost(0, 3)], [honest(), lost(0, 3)]]],
])('%s is raised by %s, and not by %s', (code, _raising, _honest, scenes) => {
expect(scenes().map((scene) => codes(...scene))).toEqual([[code], []]);
});
});

describe('content that nobody reviews', () => {
  const statusAfterAMonth = (holdFlaggedContent, post) => {
    const task = Task.claim(
      anOffer().state,
      taker,
      { ...rules.timings, holdFlaggedContent },
      '12345678',
      now,
    );
    task.checkInByCode([task.state.storeId], now);
    return after(handIn(task, post), (it) => it.passTime(addDays(now, 30))).state.status;
  };
  const old = postAt(addDays(now, -400));

  it('goes on waiting if it is flagged and the rules hold such content', () => {
    expect([
      statusAfterAMonth(true, old),
      statusAfterAMonth(true, postAt(now)),
      statusAfterAMonth(false, old),
    ]).toEqual(['submitted', 'completed', 'completed']);
  });
});

describe('content that follows a request for changes', () => {
  it('keeps that request for its reviewer', () => {
    const task = handIn(
      after(aSubmittedTask(), (it) => it.requestChanges(reviewer, objection, now)),
    );
    expect(task.state.content.backing.answers).toEqual(objection);
  });
});
