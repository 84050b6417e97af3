import { addDays, newId } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import { anOffer, merchant, now, typesOf } from '../../testing/tasks';
import { isOpen, slotsLeft, venueAt } from './offer';

describe('an offer', () => {
  it('gives out no more than its slots, and a freed one again', () => {
    const offer = anOffer({ slots: 1 });
    const take = () => refusedWith(() => offer.takeSlot(now));
    expect([take(), take()]).toEqual([undefined, 'offer_full']);
    offer.freeSlot();
    expect([take(), typesOf(offer)]).toEqual([undefined, []]);
  });

  it('is open until its time to claim by, whether or not its order has been closed yet', () => {
    const { state } = anOffer();
    expect([9.99, 10].map((days) => isOpen(state, addDays(now, days)))).toEqual([true, false]);
  });

  it('is announced to a number of influencers for each slot, up to a limit', () => {
    const rules = { matchesPerSlot: 5, maxMatches: 200 };
    expect([3, 100].map((slots) => anOffer({ slots }).matchesWanted(rules, now))).toEqual([
      15, 200,
    ]);
  });

  it('takes invitations from its own merchant, while it has room', () => {
    const offer = anOffer({ slots: 1 });
    const invite = (by) => refusedWith(() => offer.invite(by, newId(), now));
    expect([invite({ party: 'merchant', accountId: newId() }), invite(merchant)]).toEqual([
      'not_found',
      undefined,
    ]);
    offer.takeSlot(now);
    expect(invite(merchant)).toBe('offer_full');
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
