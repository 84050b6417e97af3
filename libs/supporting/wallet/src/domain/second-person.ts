import { type AccountId, addDays, type Money, refusal } from '@tandian/kernel';
import type { WalletRules } from './wallet-rules';

/** A member of staff, with the admins who gave them their access and when the last of those did. */
export interface Officer {
  readonly id: AccountId;
  readonly grantedBy: readonly AccountId[];
  readonly grantedAt: Date | null;
}

export const SecondPersonRequired = refusal('second_person_required', 'conflict', () => ({
  en: 'You asked for this, so a colleague must approve it.',
  zh: '该操作由你发起，须由另一位同事复核。',
}));

export const NotIndependent = refusal('not_independent', 'conflict', (days: number) => ({
  en: `This needs two people of whom neither gave the other their access, and who have both had theirs for ${days} days.`,
  zh: `该操作须由两位互不授权、且取得权限均满 ${days} 天的同事完成。`,
}));

export const isLarge = (amount: Money, { largeAmount }: WalletRules): boolean =>
  !amount.isLessThan(largeAmount);

/** The wait gives the other admins, who are told of every grant of access, the time to object. */
export const isEstablished = ({ grantedAt }: Officer, rules: WalletRules, now: Date): boolean =>
  grantedAt === null || now >= addDays(grantedAt, rules.daysUntilIndependent);

/** An admin knows the password of an account that they have set up, so it may be no second person. */
export const areIndependent = (
  first: Officer,
  second: Officer,
  rules: WalletRules,
  now: Date,
): boolean =>
  first.id !== second.id &&
  !first.grantedBy.includes(second.id) &&
  !second.grantedBy.includes(first.id) &&
  [first, second].every((it) => isEstablished(it, rules, now));
