import type { Dto } from '../api/audiences';
import { t } from '../language';

type Withdrawal = Dto['Withdrawal'];

const holds: Record<NonNullable<Withdrawal['heldBy']>, string> = {
  suspension: t('On hold while the account is suspended.', '账号停用期间暂停打款。'),
  deletion: t('On hold, because the account is deleted.', '账号已注销，暂停打款。'),
  new_payee: t(
    'On hold, usually for 48 hours from the last change of payee.',
    '收款账户刚刚更换，通常在最近一次更换的 48 小时后打款。',
  ),
  debt: t('On hold until the debt is repaid.', '欠款还清前暂停打款。'),
};

const failures: Record<NonNullable<Withdrawal['failure']>, string> = {
  payee_unknown: t(
    'Alipay found no single account with this name and number. Correct the payee.',
    '支付宝找不到与姓名相符的唯一账号，请更正收款账户。',
  ),
  payee_unverified: t(
    'Complete the identity check in Alipay, and withdraw again.',
    '请在支付宝完成实名认证后重新提现。',
  ),
  payee_blocked: t(
    'This Alipay account cannot receive money. Ask Alipay, or change the payee.',
    '该支付宝账号无法收款，请联系支付宝或更换收款账户。',
  ),
  over_limit: t(
    'Too much for one Alipay transfer. Withdraw it in parts, or to a bank.',
    '超出支付宝单笔限额，请分笔提现或提现到银行卡。',
  ),
  under_limit: t(
    'Too little for an Alipay transfer. Withdraw more, or to a bank.',
    '低于支付宝单笔最低金额，请提高金额或提现到银行卡。',
  ),
};

/** Why a withdrawal waits, or why it did not go through. */
export function payoutRemark({
  status,
  heldBy,
  failure,
  stoppedAt,
  note,
}: Withdrawal): string | null {
  if (status === 'sent' && stoppedAt)
    return t(
      'Stopped. The money returns once Alipay confirms that it sent none.',
      '已中止，支付宝确认未转出后退回余额。',
    );
  if (heldBy) return holds[heldBy];
  return failure ? failures[failure] : note;
}
