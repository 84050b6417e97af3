import { cny, now, rules, someTerms } from '../../testing/orders';

function fieldAtFault(make) {
  try {
    make();
  } catch (refusal) {
    return refusal.explanation.field;
  }
}

describe("an order's terms", () => {
  it("take the platform's defaults for what the merchant leaves out", () => {
    expect(someTerms({ daysToKeep: 90 }).values).toMatchObject({
      minFollowers: 0,
      daysToVisit: 7,
      daysToPublish: 7,
      daysToKeep: 90,
      selection: 'first_come',
      draftReview: false,
    });
  });

  it.each([
    ['slots', 1, 0],
    ['slots', 10_000, 10_001],
    ['slots', 2, 1.5],
    ['minFollowers', 0, -1],
    ['daysToVisit', 1, 0],
    ['daysToPublish', 365, 366],
    ['daysToKeep', 365, 366],
  ])('take a %s of %d, and not of %d', (field, good, bad) => {
    expect([good, bad].map((value) => fieldAtFault(() => someTerms({ [field]: value })))).toEqual([
      undefined,
      field,
    ]);
  });

  it.each([
    ['title', 100],
    ['brief', 4000],
    ['perk', 500],
  ])('take a %s of up to %i characters', (field, most) => {
    expect(
      [most, most + 1].map((length) =>
        fieldAtFault(() => someTerms({ [field]: '面'.repeat(length) })),
      ),
    ).toEqual([undefined, field]);
  });

  it('need a title, and a time to claim by that is still ahead', () => {
    expect(
      [{ title: '' }, { claimBy: now }].map((it) => fieldAtFault(() => someTerms(it))),
    ).toEqual(['title', 'claimBy']);
  });

  it('need a reward or a perk, also after a change', () => {
    const perkOnly = someTerms({ reward: cny(0) });
    expect(fieldAtFault(() => perkOnly.with({ perk: '' }, rules, now))).toBe('perk');
    expect(someTerms({ perk: '' }).values.perk).toBe('');
  });
});
