import { dateTime, type Dto, expectedTimeOf, money, payoutRemark, t } from '@tandian/ui';

// Where each sum stands, in sentences that support can read out to the customer.

type Overview = Dto['MoneyOverview'];

export const holdReasons: Record<NonNullable<Overview['heldBy']>, string> = {
  suspension: t(
    'The account is suspended. Its money is kept, and payouts go on once it is reinstated.',
    '账号已被停用。资金仍然保留，恢复账号后继续打款。',
  ),
  deletion: t('The account has been deleted.', '账号已注销。'),
  debt: t(
    'A payment was taken back after the money had been used. Whatever reaches the wallet repays that first, and payouts go on once it is repaid.',
    '有一笔付款在使用后被撤回，形成了欠款。此后到账的款项优先用于还款，还清后继续打款。',
  ),
  new_payee: t(
    'The payee has just been changed. Payouts go on by themselves after the waiting time.',
    '收款账户刚刚更换，等待期结束后自动恢复打款。',
  ),
};

export function standingOfReward({ stage, dueAt }: Overview['rewards'][number]): string {
  if (stage === 'in_review')
    return t(
      'The post is in review. Once it is approved, the merchant accepts it and it is paid.',
      '内容正在审核，通过并经商家验收后到账。',
    );
  if (stage === 'being_paid')
    return t('Accepted, and on its way into the balance.', '已验收，正在计入余额。');
  if (stage === 'disputed')
    return t(
      'In dispute. It is paid only if the dispute ends for the influencer.',
      '争议处理中，判定任务完成后才会支付。',
    );
  return dueAt
    ? t(
        `Approved. It is paid when the merchant accepts, or by itself on ${dateTime(dueAt)} unless they dispute it.`,
        `内容已通过，商家验收后到账；如无争议，最迟 ${dateTime(dueAt)} 自动到账。`,
      )
    : t(
        'Approved. The time for the merchant’s answer has stopped, because an account is suspended.',
        '内容已通过。因有账号被停用，验收已暂停计时。',
      );
}

function stepOf(withdrawal: Dto['Withdrawal']): string {
  const { status, awaitsSecondPerson, payee, sentAt, paidAt, createdAt } = withdrawal;
  const [sent, paid] = [dateTime(sentAt ?? createdAt), dateTime(paidAt ?? createdAt)];
  const steps: Record<typeof status, string> = {
    requested: awaitsSecondPerson
      ? t(
          'One person in finance has approved it, and a second must.',
          '财务已初审，等待第二人复核。',
        )
      : t('It waits for finance to approve it.', '等待财务审批。'),
    approved:
      payee.method === 'bank'
        ? t(
            'Approved. It goes to the bank with the next batch.',
            '已通过审批，将随下一批次交给银行。',
          )
        : t('Approved, and next to be sent to Alipay.', '已通过审批，等待提交支付宝。'),
    sent: t(`Sent on ${sent}, and not yet confirmed.`, `已于 ${sent} 提交打款，等待确认结果。`),
    paid: t(`Paid on ${paid}.`, `已于 ${paid} 打款成功。`),
    rejected: t(
      'Finance rejected it, and the money went back to the balance.',
      '已被财务驳回，款项已退回余额。',
    ),
    cancelled: t(
      'The customer took it back, and the money went back to the balance.',
      '用户已撤回，款项已退回余额。',
    ),
    failed: t(
      'The transfer failed, and the money went back to the balance.',
      '打款失败，款项已退回余额。',
    ),
  };
  return steps[status];
}

export const standingOfWithdrawal = (withdrawal: Dto['Withdrawal']): string =>
  [stepOf(withdrawal), payoutRemark(withdrawal), expectedTimeOf(withdrawal)]
    .filter(Boolean)
    .join(t(' ', ''));

export function standingOfTopUp(topUp: Dto['TopUp']): string {
  const { status, paidAt, expiresAt, refunded, chargedBack } = topUp;
  if (status === 'pending')
    return t(
      `No payment has been confirmed yet. It can be paid until ${dateTime(expiresAt)}.`,
      `尚未收到支付结果，${dateTime(expiresAt)} 前可以支付。`,
    );
  if (!paidAt)
    return t(
      'It was not paid in time, and nothing reached the balance.',
      '未在时限内支付，没有款项计入余额。',
    );
  return [
    t(`It reached the wallet on ${dateTime(paidAt)}.`, `已于 ${dateTime(paidAt)} 计入钱包。`),
    refunded.amount > 0 &&
      t(`${money(refunded)} was refunded to the payer.`, `其中 ${money(refunded)} 已原路退款。`),
    chargedBack.amount > 0 &&
      t(
        `The payer charged back ${money(chargedBack)}.`,
        `其中 ${money(chargedBack)} 被付款人拒付。`,
      ),
  ]
    .filter(Boolean)
    .join(t(' ', ''));
}
