import { aMerchant, refusedWith } from '@tandian/kernel/testing';
import { consentTo, isConsentDue } from './consent';

const now = new Date('2026-06-01T00:00:00Z');
const merchant = aMerchant();
const [first, second] = [1, 2].map((version) => ({ version, text: '条款' }));
const withdrawn = { version: 2, text: null };

describe('consent', () => {
  it('is due once for each version of the terms', () => {
    const given = [consentTo(first, 1, merchant, now)];
    expect(isConsentDue(first, [])).toBe(true);
    expect(isConsentDue(first, given)).toBe(false);
    expect(isConsentDue(second, given)).toBe(true);
  });

  it('is not due while there are no terms', () => {
    expect(isConsentDue(withdrawn, [])).toBe(false);
  });

  it('can be given only to the version in force', () => {
    expect(refusedWith(() => consentTo(second, 1, merchant, now))).toBe('terms_changed');
    expect(refusedWith(() => consentTo(withdrawn, 2, merchant, now))).toBe('terms_changed');
  });
});
