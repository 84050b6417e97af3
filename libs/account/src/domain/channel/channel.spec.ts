import { ContentLink } from '@tandian/content-links';
import {
  after,
  aMemberOfStaff,
  anInfluencer,
  itMovesOnlyBy,
  refusalBy,
  refusedWith,
} from '@tandian/kernel/testing';
import { Channel, channelActions, channelLifeCycle } from './channel';

const now = new Date('2030-01-01T00:00:00Z');
const [owner, reviewer] = [anInfluencer(), aMemberOfStaff()];
const rejection = { reason: 'other', note: null };
const profile = ContentLink.find('https://space.bilibili.com/681458622');
const identity = `profile:${profile.key}`;

const aChannel = () =>
  Channel.add(owner, 'bilibili', profile, { followers: 5000, screenshotId: null }, now);
function anApprovedChannel() {
  const channel = aChannel();
  channel.approve(reviewer, now);
  return channel;
}

const count = (followers) => (it) => it.edit(owner, { followers, screenshotId: null }, now);
const channels = {
  in_review: aChannel,
  approved: anApprovedChannel,
  'in_review at a higher count': () => after(anApprovedChannel(), count(9000)),
  rejected: () => after(aChannel(), (it) => it.reject(reviewer, rejection, now)),
  removed: () => after(anApprovedChannel(), (it) => it.remove(owner)),
};

describe('a channel', () => {
  // prettier-ignore
  itMovesOnlyBy(channelLifeCycle, channels, [
    ['in_review', 'approved', 'staff approve it', 'approve', (it) => it.approve(reviewer, now), ['Approved']],
    ['in_review', 'rejected', 'staff reject it', 'reject', (it) => it.reject(reviewer, rejection, now), ['Rejected']],
    ['in_review at a higher count', 'approved', 'staff reject that count', 'reject_raise', (it) => it.reject(reviewer, rejection, now), ['Rejected']],
    ['approved', 'in_review', 'its count is raised', 'review_again', count(9000), ['Submitted']],
    ['approved', 'in_review', 'its owner asks for the proof to be checked', 'ask_for_proof', (it) => it.askForProof(owner, now), ['Submitted']],
    ['rejected', 'in_review', 'it is corrected', 'review_again', count(4000), ['Submitted']],
    ...['approved', 'in_review at a higher count', 'removed'].map((from) =>
      [from, 'rejected', 'staff revoke it', 'revoke', (it) => it.revoke(reviewer, rejection), ['Revoked']]),
    ...['in_review', 'approved', 'rejected'].map((from) =>
      [from, 'removed', 'its owner removes it', 'remove', (it) => it.remove(owner), ['Removed']]),
  ]);

  it('is believed at once when its count is lowered', () => {
    expect(after(anApprovedChannel(), count(4000)).state).toMatchObject({
      status: 'approved',
      approvedFollowers: 4000,
    });
  });

  it('keeps its old count while a higher one is reviewed, and after that is rejected', () => {
    const raised = channels['in_review at a higher count'];
    expect(raised().state.approvedFollowers).toBe(5000);
    expect(after(raised(), (it) => it.reject(reviewer, rejection, now)).state).toMatchObject({
      followers: 5000,
      approvedFollowers: 5000,
    });
    expect(after(raised(), (it) => it.approve(reviewer, now)).state.approvedFollowers).toBe(9000);
  });

  it('cannot be edited in review, or by someone else', () => {
    expect(refusalBy(aChannel(), count(1))).toBe('illegal_transition');
    expect(refusalBy(anApprovedChannel(), (it) => it.remove(anInfluencer()))).toBe('not_found');
  });

  it('is a profile on the platform that it names, and not a post', () => {
    const add = (platform, url) =>
      refusedWith(() =>
        Channel.add(
          owner,
          platform,
          ContentLink.find(url),
          { followers: 1, screenshotId: null },
          now,
        ),
      );
    expect(add('douyin', profile.url)).toBe('wrong_platform');
    expect(add('douyin', 'https://www.douyin.com/video/7591814684300000001')).toBe('not_a_profile');
  });

  it("loses its approval, and cannot regain it, when its short link leads to another channel's profile", () => {
    const short = ContentLink.find('https://b23.tv/AbCd123');
    const channel = after(
      Channel.add(owner, 'bilibili', short, { followers: 5000, screenshotId: null }, now),
      (it) => it.approve(reviewer, now),
      (it) => it.noteDestination(short, { link: profile, isTaken: true }, now),
    );
    expect(channel.state).toMatchObject({ status: 'in_review', approvedFollowers: null });
    expect(refusalBy(channel, (it) => it.approve(reviewer, now))).toBe('profile_taken');
  });

  it('stands for its owner only once staff have believed it', () => {
    const channels = [aChannel(), anApprovedChannel()];
    for (const channel of channels) channel.remove(owner);
    expect(channels.map((it) => it.events.at(-1).gaveUp)).toEqual([[], [identity]]);
  });

  it('cannot be revoked in its first review, but can while a higher count is reviewed', () => {
    const [first, raised] = [aChannel(), anApprovedChannel()];
    raised.edit(owner, { followers: 9000, screenshotId: null }, now);
    expect(
      [first, raised].map(({ state }) => channelActions(state, 'staff').includes('revoke')),
    ).toEqual([false, true]);
    expect(
      [first, raised].map((it) =>
        refusedWith(() => it.revoke(reviewer, { reason: 'other', note: null })),
      ),
    ).toEqual(['illegal_transition', undefined]);
    expect(raised.state).toMatchObject({
      status: 'rejected',
      approvedFollowers: null,
      waitingSince: null,
    });
  });

  it.each([
    ['not_the_owner', { gaveUp: [], neverHad: identity }],
    ['followers_overstated', { gaveUp: [identity], neverHad: null }],
  ])('that is revoked as %s leaves %j', (reason, trace) => {
    const channel = anApprovedChannel();
    channel.revoke(reviewer, { reason, note: null });
    expect(channel.events.at(-1)).toMatchObject(trace);
  });
});
