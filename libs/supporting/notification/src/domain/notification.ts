import { type AccountId, addMinutes, type Language, type Money, type Party } from '@tandian/kernel';
import { type NoticeKind, notices } from './notices';

export interface Facts {
  readonly name?: string;
  readonly count?: number;
  readonly amount?: Money;
  readonly time?: Date;
}

/** Each of an account's roles has its own inbox. */
export interface Recipient {
  readonly accountId: AccountId;
  readonly party: Party;
  /** The business about which they are told, as a member of its team. */
  readonly merchantId?: AccountId;
}

export interface Notification extends Recipient {
  readonly kind: NoticeKind;
  readonly subjectId: string;
  readonly facts: Facts;
  readonly onceKey?: string;
}

export const customerParties = ['merchant', 'influencer'] as const;

export const KEPT_FOR_DAYS = 365;

/** An urgent one goes by text message too. Someone who is told in two of their roles still has one phone. */
export const isTexted = (it: Notification, toldTogether: readonly Notification[]): boolean =>
  notices[it.kind].urgent === true &&
  toldTogether.find(({ accountId }) => accountId === it.accountId) === it;

export interface NotificationRepository {
  /** The notifications of one event. */
  addAll(notifications: readonly Notification[]): Promise<void>;
  eraseAllOf(accountId: AccountId): Promise<void>;
  /** What a member was told of a business, with any text message that has yet to go. */
  eraseOfMember(member: Record<'merchantId' | 'memberId', AccountId>): Promise<void>;
}

export function word(
  { kind, facts }: Pick<Notification, 'kind' | 'facts'>,
  language: Language,
  timeZone: string,
): { title: string; body: string } {
  const { title, body } = notices[kind];
  const fillings: Record<string, string | undefined> = {
    name: facts.name,
    count: facts.count?.toLocaleString(language),
    amount: facts.amount?.format(),
    time: facts.time?.toLocaleString(language, {
      timeZone,
      dateStyle: 'medium',
      timeStyle: 'short',
    }),
  };
  return {
    title: title[language],
    body: body[language].replace(/\{(\w+)\}/g, (_, name: string) => fillings[name] ?? ''),
  };
}

const MAX_SMS_ATTEMPTS = 8;

/** After 1, 2, 4… minutes. A text that is hours late is of no use, and the inbox has it anyway. */
export const nextSmsAttempt = (attemptsSoFar: number, now: Date): Date | null =>
  attemptsSoFar + 1 < MAX_SMS_ATTEMPTS ? addMinutes(now, 2 ** attemptsSoFar) : null;
