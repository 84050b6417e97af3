import { refusal, type Wording } from '@tandian/kernel';
import type { DebtState } from '../debt/debt';
import type { AccountHolder } from '../holder/account-holder';

export const payoutHolds = ['suspension', 'deletion', 'debt', 'new_payee'] as const;

/** Why no money may leave for a person. */
export type PayoutHold = (typeof payoutHolds)[number];

const reasons: Record<PayoutHold, Wording> = {
  suspension: { en: 'the account is suspended', zh: '账号已被停用' },
  deletion: { en: 'the account has been deleted', zh: '账号已注销' },
  debt: { en: 'the account has a debt', zh: '账号有未结清的欠款' },
  new_payee: { en: 'the payee has just been changed', zh: '收款账户刚刚更换' },
};

export const PayoutHeld = refusal('payout_held', 'conflict', (heldBy: PayoutHold) => ({
  en: `This payout is on hold, because ${reasons[heldBy].en}. It can still be rejected.`,
  zh: `${reasons[heldBy].zh}，该笔提现暂停打款，但仍可驳回。`,
  facts: { heldBy },
}));

export function payoutHoldOn(
  { status }: AccountHolder,
  { owed }: DebtState,
  isPayeeNew = false,
): PayoutHold | null {
  if (status === 'suspended') return 'suspension';
  if (status === 'deleted') return 'deletion';
  if (!owed.isZero()) return 'debt';
  return isPayeeNew ? 'new_payee' : null;
}
