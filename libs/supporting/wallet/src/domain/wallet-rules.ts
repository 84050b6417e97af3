import { Money, refusal } from '@tandian/kernel';

export interface WalletRules {
  readonly minimumTopUp: Money;
  readonly minimumWithdrawal: Money;
  readonly topUpHours: number;
  readonly payoutUnclearHours: number;
  readonly refundWatchDays: number;
  readonly taxRecordYears: number;
  readonly daysToEscalate: number;
  readonly largeAmount: Money;
  /** How long no payout leaves after a change of payee. */
  readonly payeeWaitHours: number;
  readonly secondPersonRequired: boolean;
  readonly daysUntilIndependent: number;
}

export const AmountTooSmall = refusal('amount_too_small', 'invalid', (minimum: Money) => ({
  en: `The amount must be at least ${minimum.format()}.`,
  zh: `金额不能低于 ${minimum.format()}。`,
  field: 'amount',
}));

export function assertAtLeast(minimum: Money, amount: Money): void {
  if (amount.isLessThan(minimum)) throw AmountTooSmall(minimum);
}

export function assertAboveZero(amount: Money): void {
  assertAtLeast(Money.of(1, amount.currency), amount);
}

export const lesserOf = (a: Money, b: Money): Money => (a.isLessThan(b) ? a : b);
