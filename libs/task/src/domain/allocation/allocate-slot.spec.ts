import { newId } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import {
  allocationRules,
  anAllocation,
  anOffer,
  aStanding,
  channel,
  claimant,
  influencer,
  merchant,
  now,
} from '../../testing/tasks';
import { claimSlot, pickApplicant } from './allocate-slot';
import { shortcomingsOf } from './eligibility';

describe('claiming a slot', () => {
  it.each([
    ['credit of 60', { credit: 60 }, undefined],
    ['credit of 59', { credit: 59 }, 'not_eligible'],
    ['a standing that a deletion has closed', { closed: true }, 'not_eligible'],
    ['4 running tasks', { runningTasks: 4 }, undefined],
    ['5 running tasks', { runningTasks: 5 }, 'not_eligible'],
  ])('with %s', (_standing, state, code) => {
    expect(
      refusedWith(() =>
        claimSlot(anAllocation({ standing: aStanding(state) }), claimant, allocationRules, now),
      ),
    ).toBe(code);
  });

  it.each([
    ['a suspended account', { active: false }, 'account_inactive'],
    ['no phone', { hasPhone: false }, 'no_phone'],
    [
      'a channel on another platform only',
      { channels: [{ ...channel, platform: 'weibo' }] },
      'no_channel',
    ],
    ['one follower too few', { channels: [{ ...channel, followers: 999 }] }, 'too_few_followers'],
    ["someone on the merchant's team", { insiderOf: [merchant.accountId] }, 'works_at_store'],
    ["the merchant's own account", { id: merchant.accountId }, 'works_at_store'],
    ["the merchant's block", { blockedBy: [merchant.accountId] }, 'blocked'],
  ])('is not for someone with %s', (_what, more, code) => {
    const candidacy = {
      offer: anOffer().state,
      standing: aStanding().state,
      claimant: { ...claimant, ...more },
      hasEarlierTask: false,
      related: [],
    };
    expect(shortcomingsOf(candidacy, allocationRules.eligibility).map((it) => it.code)).toEqual([
      code,
    ]);
  });

  it('gives the same task for a repeat, and no second one after it has fallen through', () => {
    const allocation = anAllocation({ offer: anOffer({ slots: 2 }) });
    const task = claimSlot(allocation, claimant, allocationRules, now);
    const again = () => claimSlot({ ...allocation, task }, claimant, allocationRules, now);
    expect([again(), allocation.offer.state.taken]).toEqual([task, 1]);
    task.abandon(influencer, now);
    expect(again).toThrow('only once');
  });

  it('holds no slot for an application', () => {
    const allocation = anAllocation({ offer: anOffer({ selection: 'platform_picks' }) });
    expect([
      claimSlot(allocation, claimant, allocationRules, now).state.status,
      allocation.offer.state.taken,
    ]).toEqual(['applied', 0]);
  });

  it('leaves no trace when it is refused, because others share the transaction', () => {
    const [offer, standing] = [anOffer(), aStanding()];
    const before = [offer.state, standing.state];
    expect(
      refusedWith(() =>
        claimSlot(
          anAllocation({ offer, standing }),
          { ...claimant, hasPhone: false },
          allocationRules,
          now,
        ),
      ),
    ).toBe('not_eligible');
    expect(
      refusedWith(() =>
        claimSlot(
          anAllocation({ offer, standing }),
          claimant,
          allocationRules,
          offer.state.terms.claimBy,
        ),
      ),
    ).toBe('offer_closed');
    expect([offer.state, standing.state]).toEqual(before);
  });

  it('goes by whichever policies it is given', () => {
    const eligibility = [
      ({ offer }) =>
        offer.venue.city === '杭州' && {
          code: 'blocked',
          message: { en: 'Not here.', zh: '此地不行。' },
        },
    ];
    expect(() =>
      claimSlot(anAllocation(), claimant, { ...allocationRules, eligibility }, now),
    ).toThrow('Not here.');
  });

  it('does not count an application against its own pick', () => {
    const [offer, standing] = [
      anOffer({ selection: 'merchant_picks' }),
      aStanding({ runningTasks: 4 }),
    ];
    const task = claimSlot(anAllocation({ offer, standing }), claimant, allocationRules, now);
    pickApplicant(
      anAllocation({ offer, standing, task }),
      merchant,
      claimant,
      allocationRules,
      now,
    );
    expect([task.state.status, offer.state.taken, standing.state.runningTasks]).toEqual([
      'claimed',
      1,
      5,
    ]);
  });
});

describe('a task under another account', () => {
  const related = [{ influencerId: newId(), profileKey: channel.profileKey }];
  const claim = (more) =>
    claimSlot(anAllocation({ related }), { ...claimant, ...more }, allocationRules, now);
  const other = { ...channel, id: newId(), followers: 1000, profileKey: 'douyin:profile:other' };

  it('keeps its profile from a second task on the offer', () => {
    expect(() => claim()).toThrow('This profile has already had a task');
  });

  it("leaves the claimant's other channels, and the task records which was used", () => {
    expect(claim({ channels: [channel, other] }).state.channel.id).toBe(other.id);
  });

  it("counts as the claimant's own if that account was theirs", () => {
    expect(() => claim({ channels: [other], formerIds: [related[0].influencerId] })).toThrow(
      'only once',
    );
  });
});
