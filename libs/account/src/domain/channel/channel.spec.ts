import { ContentLink } from '@tandian/content-links';
import { newId } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import { Channel, channelActions } from './channel';

const now = new Date('2030-01-01T00:00:00Z');
const owner = newId();
const profile = ContentLink.find('https://space.bilibili.com/681458622');
const identity = `profile:${profile.key}`;

const aChannel = () =>
  Channel.add(owner, 'bilibili', profile, { followers: 5000, screenshotId: null }, now);
function anApprovedChannel() {
  const channel = aChannel();
  channel.approve(now);
  return channel;
}

describe('a channel', () => {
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
      [first, raised].map((it) => refusedWith(() => it.revoke({ reason: 'other', note: null }))),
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
    channel.revoke({ reason, note: null });
    expect(channel.events.at(-1)).toMatchObject(trace);
  });
});
