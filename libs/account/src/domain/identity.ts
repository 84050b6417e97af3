import type { ContentLink } from '@tandian/content-links';
import type { AccountId, PhoneNumber } from '@tandian/kernel';

/** What tells that two accounts are one person: a phone, or a profile that staff have approved. */
export type Identity = `${'phone' | 'profile'}:${string}`;

export const identityOfPhone = ({ e164 }: PhoneNumber): Identity => `phone:${e164}`;
export const identityOfProfile = ({ key }: ContentLink): Identity => `profile:${key}`;

/**
 * Who gave up which phone or profile within `daysToRemember`, so that starting afresh sheds no record.
 * It keeps a keyed hash of each, and so recognises one without being able to name it.
 */
export interface FormerIdentities {
  remember(accountId: AccountId, identities: readonly Identity[]): Promise<void>;
  forget(accountId: AccountId, identity: Identity): Promise<void>;
  findHolders(identities: readonly Identity[]): Promise<AccountId[]>;
}
