import { addMinutes, PhoneNumber } from '@tandian/kernel';
import { PhoneVerification } from './phone-verification';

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
