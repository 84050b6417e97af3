import type { Wording } from '@tandian/kernel';

export const subjectTypes = [
  'store',
  'binding',
  'transfer',
  'channel',
  'order',
  'campaign',
  'offer',
  'task',
  'wallet',
  'withdrawal',
  'credit',
  'account',
  'incident',
  'reconciliation',
  'queue',
  'team',
  'business',
  'invoice',
] as const;

export type SubjectType = (typeof subjectTypes)[number];

interface Notice {
  /** The kind of record that a client opens for it. */
  readonly about: SubjectType;
  readonly title: Wording;
  /** With `{name}`, `{amount}`, `{count}` and `{time}` to be filled in. */
  readonly body: Wording;
  /** Goes by text message too. */
  readonly urgent?: true;
}

export const notice = (
  about: Notice['about'],
  [title, body]: [string, string],
  [zhTitle, zhBody]: [string, string],
  urgent?: 'urgent',
): Notice => ({
  about,
  title: { en: title, zh: zhTitle },
  body: { en: body, zh: zhBody },
  urgent: urgent && true,
});
