import { LifeCycle, type Party, refusal } from '@tandian/kernel';
import type { PayoutHold } from './payout-hold';
import {
  type WithdrawalState,
  type WithdrawalStatus,
  withdrawalStatuses,
} from './withdrawal-state';

export const withdrawalLifeCycle = new LifeCycle(
  { en: 'withdrawal', zh: '提现' },
  withdrawalStatuses,
  {
    cancel: { from: ['requested'], to: 'cancelled', by: ['merchant', 'influencer'] },
    approve: { from: ['requested'], to: 'approved', by: ['staff'] },
    reject: { from: ['requested', 'approved'], to: 'rejected', by: ['staff'] },
    send: { from: ['approved'], to: 'sent', by: [] },
    stop: { from: ['sent'], by: ['staff'] },
    mark_paid: { from: ['sent'], to: 'paid', by: ['staff'] },
    // Also from paid: a bank can send money back days later.
    mark_failed: { from: ['sent', 'paid'], to: 'failed', by: ['staff'] },
  },
);

export const ProviderDecides = refusal('provider_decides', 'conflict', () => ({
  en: "Only the provider's answer can settle a transfer that it is making.",
  zh: '该笔转账的结果以支付渠道的答复为准，不能手工标记。',
}));

export const BankDecides = refusal('bank_decides', 'conflict', () => ({
  en: "A bank transfer cannot be stopped from here. Mark it paid or failed, as the bank's statement shows.",
  zh: '银行转账无法在此中止，请按银行的结果标记为已到账或失败。',
}));

/** Staff mark a bank's transfers, and a provider's only once it was stopped and the provider stays silent. */
export const isMarkedByHand = ({ payee, byHandFrom }: WithdrawalState, now: Date): boolean =>
  payee.method === 'bank' || (byHandFrom !== null && byHandFrom <= now);

/** The money is neither paid out nor back in the wallet. */
export const unpaidStatuses: readonly WithdrawalStatus[] = ['requested', 'approved', 'sent'];

export const isUnpaid = ({ status }: WithdrawalState): boolean => unpaidStatuses.includes(status);

export function withdrawalActions(
  withdrawal: WithdrawalState,
  party: Party,
  hold: PayoutHold | null,
  now: Date,
): string[] {
  const byHand = isMarkedByHand(withdrawal, now);
  const isOpen: Record<string, boolean> = {
    approve: !hold,
    stop: withdrawal.payee.method !== 'bank' && !withdrawal.stoppedAt,
    mark_paid: byHand,
    mark_failed: byHand,
  };
  return withdrawalLifeCycle
    .actionsFor(party, withdrawal.status)
    .filter((action) => isOpen[action] ?? true);
}
