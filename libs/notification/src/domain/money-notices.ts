import { notice } from './notice';

// prettier-ignore
export const moneyNotices = {
  balance_credited: notice('wallet', ['Money received', '{amount} was added to your balance.'], ['款项已到账', '{amount} 已计入余额。']),
  balance_debited: notice('wallet', ['Money taken back', '{amount} was taken back from your balance.'], ['款项已扣回', '{amount} 已从余额扣回。'], 'urgent'),
  payee_changed: notice('wallet', ['Payee changed', 'If this was not you, contact support at once.'], ['收款人已更换', '如非本人操作，请立即联系平台。'], 'urgent'),
  withdrawal_paid: notice('withdrawal', ['Withdrawal paid', '{amount} has been sent to you.'], ['提现已打款', '{amount} 已汇出。']),
  withdrawal_returned: notice('withdrawal', ['Withdrawal did not go through', '{amount} is back in your balance.'], ['提现未成功', '{amount} 已退回余额。'], 'urgent'),
  incident_raised: notice('incident', ['A payment needs attention', 'A provider reported something: {name}.'], ['有支付异常待处理', '支付渠道报告了异常：{name}。']),
  books_wrong: notice('reconciliation', ['The books do not reconcile', '{count} discrepancies were found for {name}.'], ['对账不平', '{name} 的对账发现 {count} 处差异。']),
};
