import { ContentLink } from '@tandian/content-links';
import { newId } from '@tandian/kernel';
import {
  after,
  aMemberOfStaff,
  anInfluencer,
  aWordList,
  codesOf,
  refusalBy,
  refusedWith,
} from '@tandian/kernel/testing';
import { Channel } from './channel';
import { signalsOfChannel } from './channel-signals';
import { proofCodeOf } from './proof';

const now = new Date('2030-01-01T00:00:00Z');
const [squatter, owner, reviewer] = [anInfluencer(), anInfluencer(), aMemberOfStaff()];
const profile = ContentLink.find('https://space.bilibili.com/681458622');
const add = (by, holder) =>
  Channel.add(by, 'bilibili', profile, { followers: 5000, screenshotId: null }, now, holder?.state);
const approve =
  (seen, required = false) =>
  (it) =>
    it.approve(reviewer, now, { seen, required });

describe('the proof of a channel', () => {
  it('has a code of its own for each channel', () => {
    const [a, b] = [add(owner), add(squatter)].map(({ state }) => proofCodeOf(state.id));
    expect(a).toMatch(/^TD[\dA-F]{8}$/);
    expect(a).not.toBe(b);
  });

  it('is needed for an approval only if the rules say so', () => {
    expect(
      [approve(false), approve(false, true), approve(true, true)].map((act) =>
        refusalBy(add(owner), act),
      ),
    ).toEqual([undefined, 'proof_required', undefined]);
  });

  it('is given once, and goes with a revocation', () => {
    const channel = after(add(owner), approve(true));
    channel.edit(owner, { followers: 9000, screenshotId: null }, now);
    expect(after(channel, approve(false, true)).state.ownershipProven).toBe(true);
    channel.revoke(reviewer, { reason: 'not_the_owner', note: null });
    expect(channel.state.ownershipProven).toBe(false);
  });
});

describe("a challenge to another account's profile", () => {
  it('is approved only with proof', () => {
    expect(
      [false, true].map((seen) => refusalBy(add(owner, add(squatter)), approve(seen))),
    ).toEqual(['proof_required', undefined]);
  });

  it("cannot be made against a proven channel, or against one's own", () => {
    expect(refusedWith(() => add(squatter, after(add(owner), approve(true))))).toBe(
      'profile_taken',
    );
    expect(refusedWith(() => add(owner, add(owner)))).toBe('profile_taken');
  });

  it('costs the holder the profile, unless they have proved it meanwhile', () => {
    const giveUp = (it) => it.yieldProfile(reviewer, now);
    for (const holder of [add(squatter), after(add(squatter), approve(false))])
      expect(after(holder, giveUp).state).toMatchObject({
        status: 'rejected',
        approvedFollowers: null,
        rejection: { reason: 'not_the_owner' },
      });
    expect(refusalBy(after(add(squatter), approve(true)), giveUp)).toBe('profile_taken');
  });
});

describe("a channel's signal", () => {
  const codes = ({ nickname = '香菜小王', formerIds = [], ...channel }) =>
    codesOf(
      signalsOfChannel(
        { ...add(owner).state, ...channel },
        { formerIds, profile: { nickname } },
        aWordList,
      ),
    );

  it.each([
    ['challenges_holder', { isChallenge: true }, {}],
    ['unresolved_link', { linkCheck: { flag: 'unresolved' } }, { linkCheck: { flag: null } }],
    ['listed_words', { nickname: '香烟小王' }, { nickname: '香菜小王' }],
    ['returned_person', { formerIds: [newId()] }, { formerIds: [] }],
  ])('%s is raised by %j, and not by %j', (code, raising, honest) => {
    expect([codes(raising), codes(honest)]).toEqual([[code], []]);
  });
});
