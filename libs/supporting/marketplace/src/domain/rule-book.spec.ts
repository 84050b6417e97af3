import { refusedWith } from '@tandian/kernel/testing';
import { aRuleBook } from '../testing/rules';

const choosing = (book, name, value, chosen = {}) =>
  refusedWith(() => book.choose(chosen, book.get(name), value));

const setAsideBy = (book, chosen) =>
  Object.fromEntries([...book.apply(chosen).setAside].map(([name, { code }]) => [name, code]));

const guarded = aRuleBook({
  proofRequired: { default: true, safeguard: 'higher' },
  largeAmount: { safeguard: 'lower' },
});

describe('the rules in force', () => {
  it("are the deployment's, else the admins', else the defaults", () => {
    const book = aRuleBook({ minCredit: { pinned: 0 } });
    expect(book.apply({ minCredit: 70, maxCredit: 200 }).values).toMatchObject({
      minCredit: 0,
      maxCredit: 200,
      largeAmount: 5000,
    });
  });

  it.each([
    { minCredit: 150, maxCredit: 200 },
    { maxCredit: 50, minCredit: 40 },
  ])('take two choices that hold only together: %j', (chosen) => {
    expect(aRuleBook().apply(chosen).values).toMatchObject(chosen);
    expect(setAsideBy(aRuleBook(), chosen)).toEqual({});
  });

  it('leave out a choice that contradicts a pinned rule, and keep the others', () => {
    const book = aRuleBook({ minCredit: { pinned: 90 } });
    const chosen = { maxCredit: 80, largeAmount: 10 };
    expect(book.apply(chosen).values).toMatchObject({ maxCredit: 100, largeAmount: 10 });
    expect(setAsideBy(book, chosen)).toEqual({ maxCredit: 'invalid_rule' });
  });

  it('leave out what another release allowed', () => {
    const chosen = { gone: 1, largeAmount: 9001, proofRequired: 'yes' };
    expect(aRuleBook().apply(chosen).values).toEqual(aRuleBook().apply({}).values);
    expect(Object.keys(setAsideBy(aRuleBook(), chosen))).toEqual(Object.keys(chosen));
  });

  it('leave out a lax choice that was made before the safeguards were turned on', () => {
    expect(guarded.apply({ proofRequired: false, largeAmount: 9000 }).values).toMatchObject({
      proofRequired: true,
      largeAmount: 5000,
    });
  });
});

describe("an admin's choice", () => {
  it.each([
    ['maxCredit', 1001],
    ['maxCredit', 99.5],
    ['maxCredit', true],
    ['maxCredit', 59],
    ['proofRequired', 1],
    ['words', ['一', '二', '三']],
  ])('cannot set %s to %j', (name, value) => {
    expect(choosing(aRuleBook(), name, value)).toBe('invalid_rule');
  });

  it('cannot be about a rule that does not exist', () => {
    expect(choosing(aRuleBook(), 'constructor', 1)).toBe('not_found');
  });

  it('cannot change a pinned rule, but can drop what was chosen for it before', () => {
    const book = aRuleBook({ minCredit: { pinned: 10 } });
    expect(choosing(book, 'minCredit', 20)).toBe('rule_pinned');
    expect(book.choose({ minCredit: 20 }, book.get('minCredit'), null)).toEqual({});
  });

  it('can make a safeguard stricter, and never laxer', () => {
    expect(choosing(guarded, 'largeAmount', 4999)).toBeUndefined();
    expect(choosing(guarded, 'largeAmount', 5001)).toBe('safeguard_required');
    expect(choosing(guarded, 'proofRequired', false)).toBe('safeguard_required');
  });

  it('cannot be taken back while another rests on it', () => {
    const chosen = { minCredit: 150, maxCredit: 200 };
    expect(choosing(aRuleBook(), 'maxCredit', null, chosen)).toBe('invalid_rule');
  });

  it('is not held up by another that is already set aside', () => {
    expect(choosing(aRuleBook(), 'minCredit', 10, { largeAmount: 9001 })).toBeUndefined();
  });
});
