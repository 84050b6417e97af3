import type { AccountId } from '@tandian/kernel';
import type { NoticeKind } from '../notices';
import type { Facts, Recipient } from '../notification';

/**
 * One inbox, all the inboxes of one customer, or those of everyone in finance or of every admin. What
 * is addressed to a merchant's inbox also reaches the members of their team whom it concerns.
 */
type Audience = Recipient | { readonly everyRoleOf: AccountId } | 'finance' | 'admins';

/** Someone is to be told something. A notice names its event's record, time and amount unless this gives others. */
export interface Told extends Facts {
  readonly to: Audience;
  readonly kind: NoticeKind;
  readonly subjectId?: string;
  /** Nobody gets two notices with the same key. */
  readonly onceKey?: string;
  /** The member of staff whom it names. */
  readonly staffId?: AccountId;
  /** The owner of the business that it names. */
  readonly ownerId?: AccountId;
}

/** Decides who is told of one kind of event. `News` is as much of the event as it needs. */
export type Policy<News> = (news: News) => Told[];

type Extra = Omit<Told, 'to' | 'kind'>;

export interface Sides {
  readonly merchantId: AccountId;
  readonly influencerId: AccountId;
}

/** A store that has no owner has nobody to tell. */
export const tellMerchant = (
  accountId: AccountId | null,
  kind: NoticeKind,
  extra?: Extra,
): Told[] => (accountId ? [{ to: { accountId, party: 'merchant' }, kind, ...extra }] : []);

export const tellInfluencer = (accountId: AccountId, kind: NoticeKind, extra?: Extra): Told[] => [
  { to: { accountId, party: 'influencer' }, kind, ...extra },
];

export const toMerchant =
  (kind: NoticeKind): Policy<{ merchantId: AccountId }> =>
  (it) =>
    tellMerchant(it.merchantId, kind);

export const toInfluencer =
  (kind: NoticeKind): Policy<{ influencerId: AccountId }> =>
  (it) =>
    tellInfluencer(it.influencerId, kind);

export const toEveryRole =
  (kind: NoticeKind): Policy<{ accountId: AccountId }> =>
  (it) => [{ to: { everyRoleOf: it.accountId }, kind }];
