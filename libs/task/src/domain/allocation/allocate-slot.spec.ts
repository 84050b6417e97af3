import { addDays, newId } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import {
  allocationRules,
  anAllocation,
  anOffer,
  aStanding,
  channel,
  claimant,
  merchant,
  now,
} from '../../testing/tasks';
import { slotsLeft, venueAt } from '../offer/offer';
import { claimSlot, pickApplicant } from './allocate-slot';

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

describe('an offer whose store changes', () => {
  it('remembers what the store was like at each time', () => {
    const offer = anOffer();
    for (const [name, day] of [
      ['二号', 1],
      ['二号', 2],
      ['三号', 3],
    ])
      offer.followStore({ ...offer.state.venue, name }, addDays(now, day));
    expect([0, 2, 4].map((day) => venueAt(addDays(now, day), offer.state).name)).toEqual([
      '巷口面馆',
      '二号',
      '三号',
    ]);
    expect(offer.state.formerVenues).toHaveLength(2);
  });
});

describe('an offer that closes', () => {
  it('returns its free slots at once, and a slot that is freed later then', () => {
    const offer = anOffer();
    offer.takeSlot(now);
    offer.close();
    offer.close();
    offer.freeSlot();
    expect(offer.takeEvents()).toMatchObject([
      { type: 'Closed' },
      { slots: 2, returnedInAll: 2, amount: { amount: 22_000 } },
      { slots: 1, returnedInAll: 3, amount: { amount: 11_000 } },
    ]);
    expect(slotsLeft(offer.state, now)).toBe(0);
  });
});
