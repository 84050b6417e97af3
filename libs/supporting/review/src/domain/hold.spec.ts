import { addMinutes } from '@tandian/kernel';
import { aMemberOfStaff, aMerchant, refusedWith } from '@tandian/kernel/testing';
import { assertMayDecide, holdActions, isBarred, release, take } from './hold';

const now = new Date('2030-01-01T00:00:00Z');
const rules = { holdMinutes: 10 };
const [ann, bob] = [aMemberOfStaff(), aMemberOfStaff()];
const anns = take(undefined, 'item', ann, rules, now);
const decides = (by, minutes = 0) =>
  refusedWith(() => assertMayDecide(anns, by, addMinutes(now, minutes)));

describe("a reviewer's hold", () => {
  it('is not for the one reviewer who may not decide the item', () => {
    const dispute = { barredId: ann.accountId };
    expect([isBarred(dispute, ann), isBarred(dispute, bob), isBarred({}, ann)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('keeps colleagues from deciding until it runs out', () => {
    expect([decides(ann), decides(bob, 9), decides(bob, 10)]).toEqual([
      undefined,
      'taken_by_another',
      undefined,
    ]);
  });

  it('does not bind a party to the record', () => {
    expect(decides(aMerchant())).toBeUndefined();
  });

  it('is renewed by its taker, and goes to a colleague only once it has run out', () => {
    const asks = (by, minutes) => take(anns, 'item', by, rules, addMinutes(now, minutes));
    expect(asks(ann, 9).until).toEqual(addMinutes(now, 19));
    expect([asks(bob, 9).reviewerId, asks(bob, 10).reviewerId]).toEqual([
      ann.accountId,
      bob.accountId,
    ]);
  });

  it('is released only by its taker', () => {
    expect([release(anns, ann), release(anns, bob)]).toEqual([undefined, anns]);
    expect([ann, bob].map((by) => holdActions(anns, by, now))).toEqual([['take', 'release'], []]);
  });
});
