import { type AccountId, refusal, type Viewer } from '@tandian/kernel';
import { type LatestDocument, versionInForce } from './legal-document';

/** A person agreed to one version of the terms. It holds for both of their roles, and never changes. */
export interface Consent {
  readonly accountId: AccountId;
  readonly termsVersion: number;
  readonly givenAt: Date;
}

export const TermsChanged = refusal('terms_changed', 'conflict', () => ({
  en: 'These are not the terms that are in force. Read the current ones.',
  zh: '用户协议已更新，请阅读最新版本。',
}));

/** Nobody agrees to a text that they were not shown. */
export function consentTo(
  terms: LatestDocument,
  versionRead: number,
  by: Viewer,
  now: Date,
): Consent {
  if (versionRead !== versionInForce(terms)) throw TermsChanged();
  return { accountId: by.accountId, termsVersion: versionRead, givenAt: now };
}

export function isConsentDue(terms: LatestDocument, given: readonly Consent[]): boolean {
  const version = versionInForce(terms);
  return version !== null && !given.some(({ termsVersion }) => termsVersion === version);
}

export interface ConsentRepository {
  /** A repeat keeps the first. */
  add(consent: Consent): Promise<void>;
  /** Oldest first. */
  findAllOf(accountId: AccountId): Promise<Consent[]>;
}
