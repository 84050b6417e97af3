import { addMinutes } from '@tandian/kernel';
import type { ContentLink } from './content-link';

/** What a reviewer must know of a short link. `unresolved` never means that the page is gone. */
export const linkFlags = [
  'unresolved',
  'duplicate',
  'other_platform',
  'not_a_post',
  'not_a_profile',
] as const;
export type LinkFlag = (typeof linkFlags)[number];

/** The minutes to wait after each attempt that failed. After the last, it is left to the reviewer. */
const RETRY_MINUTES = [1, 10, 60, 360, 1440];

/** How far we are with finding out where a short link leads. */
export interface LinkCheck {
  /** Null once the link has been replaced by the one that it leads to. */
  readonly flag: LinkFlag | null;
  readonly pastedUrl: string;
  readonly leadsTo: string | null;
  readonly attempts: number;
  readonly dueAt: Date | null;
}

/** Where a short link was found to lead, and whether another record already has that page. */
export interface Destination {
  readonly link: ContentLink;
  readonly isTaken: boolean;
}

/** A gateway port that two contexts need in the same words. */
export interface ShortLinks {
  /** The post or profile that the link leads to, or null if that could not be found out. */
  follow(link: ContentLink): Promise<ContentLink | null>;
}

export const startLinkCheck = ({ kind, url }: ContentLink, now: Date): LinkCheck | null =>
  kind === 'short'
    ? { flag: 'unresolved', pastedUrl: url, leadsTo: null, attempts: 0, dueAt: now }
    : null;

export function afterFailedAttempt(check: LinkCheck, now: Date): LinkCheck {
  const minutes = RETRY_MINUTES[check.attempts];
  const dueAt = minutes === undefined ? null : addMinutes(now, minutes);
  return { ...check, attempts: check.attempts + 1, dueAt };
}

/** `wrongKind` is the caller's verdict on the sort of page that was reached. */
export function afterArrival(
  check: LinkCheck,
  from: ContentLink,
  { link, isTaken }: Destination,
  wrongKind: LinkFlag | null,
): LinkCheck {
  const flag =
    link.platform === from.platform
      ? (wrongKind ?? (isTaken ? 'duplicate' : null))
      : 'other_platform';
  return { ...check, flag, leadsTo: link.url, attempts: check.attempts + 1, dueAt: null };
}

/** False when the link was replaced, or another worker got there, while it was being followed. */
export const isAwaited = (check: LinkCheck | null, followed: ContentLink): check is LinkCheck =>
  check !== null && check.dueAt !== null && [check.pastedUrl, check.leadsTo].includes(followed.url);
