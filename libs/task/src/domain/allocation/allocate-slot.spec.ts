import { refusedWith } from '@tandian/platform/testing';
import { allocationRules, anOffer, aStanding, claimant, merchant, now } from '../../testing/tasks';
import { slotsLeft } from '../offer/offer';
import { claimSlot, pickApplicant } from './allocate-slot';

describe('claiming a slot', () => {
  it.each([
    ['credit of 60', { credit: 60 }, undefined],
    ['credit of 59', { credit: 59 }, 'not_eligible'],
    ['4 running tasks', { runningTasks: 4 }, undefined],
    ['5 running tasks', { runningTasks: 5 }, 'not_eligible'],
  ])('with %s', (_standing, state, code) => {
    expect(
      refusedWith(() =>
        claimSlot({ offer: anOffer(), standing: aStanding(state) }, claimant, allocationRules, now),
      ),
    ).toBe(code);
  });

  it('leaves no trace when it is refused, because others share the transaction', () => {
    const [offer, standing] = [anOffer(), aStanding()];
    const before = [offer.state, standing.state];
    expect(
      refusedWith(() =>
        claimSlot({ offer, standing }, { ...claimant, hasPhone: false }, allocationRules, now),
      ),
    ).toBe('not_eligible');
    expect(
      refusedWith(() =>
        claimSlot({ offer, standing }, claimant, allocationRules, offer.state.terms.claimBy),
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
      claimSlot(
        { offer: anOffer(), standing: aStanding() },
        claimant,
        { ...allocationRules, eligibility },
        now,
      ),
    ).toThrow('Not here.');
  });

  it('does not count an application against its own pick', () => {
    const [offer, standing] = [
      anOffer({ selection: 'merchant_picks' }),
      aStanding({ runningTasks: 4 }),
    ];
    const task = claimSlot({ offer, standing }, claimant, allocationRules, now);
    pickApplicant({ offer, standing, task }, merchant, claimant, allocationRules, now);
    expect([task.state.status, offer.state.taken, standing.state.runningTasks]).toEqual([
      'claimed',
      1,
      5,
    ]);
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
