import { addMinutes, PhoneNumber } from '@tandian/kernel';
import { after, refusalBy, refusedWith } from '@tandian/kernel/testing';
import { assertCanReceiveCodes, PhoneVerification, WrongCode } from './phone-verification';

const now = new Date('2027-01-01T00:00:00Z');
const rules = { maxWrongGuesses: 5, guessWindowMinutes: 15 };
const code = (digest, purpose = 'sign_in') => ({ purpose, digest, expiresAt: addMinutes(now, 5) });

function phoneWith(sent, ...unconfirmed) {
  const verification = PhoneVerification.of(PhoneNumber.parseMobile('13800138000', 'CN'), now);
  verification.issue(code(sent), now);
  for (const digest of unconfirmed) verification.issueUnconfirmed(code(digest), now);
  return verification;
}

function accepts({ state }, digest, purpose = 'sign_in') {
  const copy = PhoneVerification.restore(state);
  copy.guess(purpose, digest, now, rules);
  return copy.state.wrongGuesses.length === 0;
}

const workingOf = (verification, ...digests) =>
  digests.filter((digest) => accepts(verification, digest));

describe('a code', () => {
  const guess =
    (digest, minutes = 0) =>
    (it) =>
      it.guess('sign_in', digest, addMinutes(now, minutes), rules);
  const isProven = (verification) =>
    refusedWith(() => verification.assertProven(() => WrongCode('code'))) === undefined;

  it('works once', () => {
    expect(isProven(after(phoneWith('a'), guess('a')))).toBe(true);
    expect(isProven(after(phoneWith('a'), guess('a'), guess('a')))).toBe(false);
  });

  it('works until it expires, and for one purpose', () => {
    expect([4, 5].map((minutes) => isProven(after(phoneWith('a'), guess('a', minutes))))).toEqual([
      true,
      false,
    ]);
    expect(accepts(phoneWith('a'), 'a', 'bind_phone')).toBe(false);
  });

  it('is locked for 15 minutes by five wrong guesses, and a new code gives no new ones', () => {
    const verification = after(phoneWith('a'), ...Array(5).fill(guess('x')), (it) =>
      it.issue(code('b'), now),
    );
    expect([14, 15].map((minutes) => refusalBy(verification, guess('b', minutes)))).toEqual([
      'too_many_guesses',
      undefined,
    ]);
  });

  it('goes only to a country that is served', () => {
    const send = (typed) =>
      refusedWith(() =>
        assertCanReceiveCodes(PhoneNumber.parseMobile(typed, 'CN'), { smsCountries: ['CN'] }),
      );
    expect(['13800138000', '+44 7400 123456'].map(send)).toEqual([undefined, 'country_not_served']);
  });
});

describe('a code that may or may not have been sent', () => {
  it('works beside the one that arrived', () => {
    expect(workingOf(phoneWith('a', 'b'), 'a', 'b')).toEqual(['a', 'b']);
  });

  it('never makes more than three codes work, and never displaces the one that arrived', () => {
    expect(workingOf(phoneWith('a', 'b', 'c', 'd'), 'a', 'b', 'c', 'd')).toEqual(['a', 'c', 'd']);
  });

  it('is replaced, like the earlier ones, by a code that was sent', () => {
    const verification = phoneWith('a', 'b');
    verification.issue(code('c'), now);
    expect(workingOf(verification, 'a', 'b', 'c')).toEqual(['c']);
  });

  it('is spent when any code for its purpose is used', () => {
    const verification = phoneWith('a', 'b');
    verification.guess('sign_in', 'a', now, rules);
    expect(workingOf(verification, 'a', 'b')).toEqual([]);
  });

  it('leaves the codes for other purposes alone', () => {
    const verification = phoneWith('a');
    verification.issueUnconfirmed(code('b', 'change_payee'), now);
    expect([accepts(verification, 'a'), accepts(verification, 'b')]).toEqual([true, false]);
  });
});
