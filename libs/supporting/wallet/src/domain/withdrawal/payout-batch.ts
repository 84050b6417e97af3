import { Money, refusal } from '@tandian/kernel';
import type { PayoutHold } from './payout-hold';

export const batchSubject = { en: 'payout batch', zh: '打款批次' };

/** A withdrawal of a batch that is not yet marked as paid or failed. */
export interface OpenLine {
  readonly amount: Money;
  readonly hold: PayoutHold | null;
}

export const BatchTotalDiffers = refusal(
  'batch_total_differs',
  'conflict',
  (expected: Money, paid: Money) => ({
    en: `The unmarked lines that are not on hold come to ${expected.format()}, not ${paid.format()}. Nothing was marked. First mark the lines that failed, or mark each line by itself.`,
    zh: `待标记且未暂停打款的明细合计 ${expected.format()}，与 ${paid.format()} 不符，本次未作任何标记。请先标记失败的明细，或逐笔标记。`,
    facts: { expected },
  }),
);

const LineOnHold = refusal('line_on_hold', 'conflict', () => ({
  en: "This payout is on hold, so the bank's file leaves it out. If the bank has paid it, mark it by itself.",
  zh: '该笔提现已暂停打款，银行文件中不含此笔。如银行确已支付，请单独标记。',
}));

/**
 * The bank's file leaves out the lines that are on hold, and a hold may have ended since the file was made.
 * So a whole batch is taken as paid only if the bank paid exactly what its file would hold now.
 */
export function assertPaidInFull(lines: readonly OpenLine[], paid: Money): void {
  const expected = lines
    .filter(({ hold }) => !hold)
    .reduce((sum, { amount }) => sum.plus(amount), Money.of(0, paid.currency));
  if (!expected.equals(paid)) throw BatchTotalDiffers(expected, paid);
}

export function assertInBankFile(hold: PayoutHold | null): void {
  if (hold) throw LineOnHold();
}
