import { addDays, Money, newId } from '@tandian/kernel';
import {
  allocationRules,
  anAllocation,
  anOffer,
  aSubmission,
  channel,
  claimant,
  influencer,
  merchant,
  now,
  reviewer,
} from '../../testing/tasks';
import { isWorthTelling } from '../offer/announcement';
import { claimSlot, pickApplicant } from './allocate-slot';
import { shortcomingsOf } from './eligibility';

const cny = (amount) => Money.of(amount, 'CNY');
const tiers = [
  { minFollowers: 10_000, reward: cny(20_000), fee: cny(2000) },
  { minFollowers: 50_000, reward: cny(30_000), fee: cny(3000) },
];
const withFollowers = (followers) => ({ ...claimant, channels: [{ ...channel, followers }] });
const claim = (offer, by = claimant) =>
  claimSlot(anAllocation({ offer }), by, allocationRules, now);

describe('an offer with tiers', () => {
  it.each([
    [9999, 10_000, 1000, cny(22_000)],
    [10_000, 20_000, 2000, cny(11_000)],
    [50_000, 30_000, 3000, undefined],
  ])(
    'pays a channel of %i followers %i, and gives back the rest with its fee',
    (followers, reward, fee, unused) => {
      const task = claim(anOffer({ tiers }), withFollowers(followers));
      task.checkInByCode([task.state.storeId], now);
      task.submitContent(influencer, aSubmission(), [], now);
      task.approve(reviewer, now);
      task.accept(merchant, now);
      expect(task.events.at(-1)).toEqual({
        type: 'Completed',
        reward: cny(reward),
        fee: cny(fee),
        unused,
      });
    },
  );

  it('prices an application when it gets its slot', () => {
    const allocation = anAllocation({ offer: anOffer({ tiers, selection: 'merchant_picks' }) });
    const task = claimSlot(allocation, withFollowers(5000), allocationRules, now);
    pickApplicant({ ...allocation, task }, merchant, withFollowers(20_000), allocationRules, now);
    expect([task.state.price.reward, task.state.unused]).toEqual([cny(20_000), cny(11_000)]);
  });

  it('gives back the highest tier for each slot that nobody took', () => {
    const offer = anOffer({ tiers });
    claim(offer);
    offer.close();
    expect(offer.events.at(-1)).toMatchObject({ slots: 2, amount: cny(66_000) });
  });
});

describe('an offer for the audience', () => {
  it('gives each task that has a slot a code of six digits', () => {
    const customerOffer = '送小菜';
    const offers = [{ customerOffer }, { customerOffer, selection: 'merchant_picks' }, {}];
    expect(offers.map((terms) => claim(anOffer(terms)).state.customerCode)).toEqual([
      '123456',
      null,
      null,
    ]);
  });
});

describe('a campaign that limits the branches', () => {
  const campaign = { id: newId(), stores: 3, maxPerInfluencer: 1 };
  const offer = anOffer({ campaign }).state;
  const formerId = newId();
  const held = {
    campaignId: campaign.id,
    offerId: newId(),
    influencerId: claimant.id,
    status: 'claimed',
    visited: false,
  };

  it.each([
    ['has a task at another', held, true],
    ['has applied at another', { ...held, status: 'applied' }, true],
    ['had one under a former account', { ...held, influencerId: formerId }, true],
    ['gave one up after the meal', { ...held, status: 'abandoned', visited: true }, true],
    ['gave one up before the visit', { ...held, status: 'abandoned' }, false],
    ['is being picked for this one', { ...held, offerId: offer.id, status: 'applied' }, false],
    ['has a task in another campaign', { ...held, campaignId: newId() }, false],
    ['has none, though another person does', { ...held, influencerId: newId() }, false],
  ])('judges someone who %s', (_what, task, isRefused) => {
    const candidacy = {
      offer,
      claimant: { ...claimant, formerIds: [formerId] },
      standing: anAllocation().standing.state,
      hasEarlierTask: false,
      related: [],
      branchTasks: [task],
    };
    expect(shortcomingsOf(candidacy, allocationRules.eligibility).map(({ code }) => code)).toEqual(
      isRefused ? ['too_many_branches'] : [],
    );
  });

  it('is announced only to people in the branch’s city', () => {
    expect(['杭州市', 'Hangzhou', '北京', null].map((city) => isWorthTelling(offer, city))).toEqual(
      [true, true, false, false],
    );
    expect(isWorthTelling(anOffer().state, '北京')).toBe(true);
  });
});

describe('an offer that is extended', () => {
  it('keeps the latest time, in whatever order it hears', () => {
    const offer = anOffer();
    for (const days of [30, 20]) offer.extendTo(addDays(now, days));
    expect(offer.state.terms.claimBy).toEqual(addDays(now, 30));
  });

  it('gives an application that would have lapsed with it the rest of its own time', () => {
    const task = claim(anOffer({ selection: 'merchant_picks', claimBy: addDays(now, 2) }));
    expect(task.state.deadline.at).toEqual(addDays(now, 2));
    task.extendWithOffer(addDays(now, 20));
    expect(task.state.deadline.at).toEqual(addDays(now, 5));
  });
});
