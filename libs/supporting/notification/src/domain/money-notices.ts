import { notice } from './notice';

// prettier-ignore
export const moneyNotices = {
  balance_credited: notice('wallet', ['Money received', '{amount} was added to your balance.'], ['款项已到账', '{amount} 已计入余额。']),
  balance_debited: notice('wallet', ['Money taken back', '{amount} was taken back. Your wallet shows why.'], ['款项已扣回', '一笔 {amount} 的款项已被扣回，详情请查看钱包。'], 'urgent'),
  payee_changed: notice('wallet', ['Payee changed', 'If this was not you, contact support at once.'], ['收款人已更换', '如非本人操作，请立即联系平台。'], 'urgent'),
  invoice_requested: notice('invoice', ['An invoice is requested', 'A merchant asks for an invoice of {amount}.'], ['有新的开票申请', '有商家申请开具 {amount} 的发票。']),
  invoice_issued: notice('invoice', ['Your invoice is ready', 'The invoice of {amount} can be downloaded.'], ['发票已开具', '{amount} 的发票已开具，可以下载。']),
  invoice_rejected: notice('invoice', ['Invoice request refused', 'The request shows why. The {amount} can be asked for again.'], ['开票申请未通过', '请查看原因。{amount} 可重新申请开票。']),
  invoice_voided: notice('invoice', ['Invoice voided', 'The invoice of {amount} is no longer valid. Its page shows why.'], ['发票已红冲', '{amount} 的发票已失效，请查看原因。']),
  withdrawal_paid: notice('withdrawal', ['Withdrawal paid', '{amount} has been sent to you.'], ['提现已打款', '{amount} 已汇出。']),
  withdrawal_returned: notice('withdrawal', ['Withdrawal did not go through', '{amount} is back in your balance.'], ['提现未成功', '{amount} 已退回余额。'], 'urgent'),
  payout_payee_unknown: notice('withdrawal', ['Check your Alipay account', 'Alipay found no single account with this name and number. Correct the payee, and withdraw again.'], ['请核对支付宝账号', '支付宝找不到与姓名相符的唯一账号。请更正收款人后重新提现。']),
  payout_payee_unverified: notice('withdrawal', ['Verify your identity with Alipay', 'Complete your identity details in Alipay, and withdraw again.'], ['请完成支付宝实名认证', '请在支付宝中完善身份信息后重新提现。']),
  payout_payee_blocked: notice('withdrawal', ['Your Alipay account cannot receive money', 'Ask Alipay why, or change the payee, and withdraw again.'], ['支付宝账号无法收款', '请联系支付宝客服，或更换收款人后重新提现。']),
  payout_over_limit: notice('withdrawal', ['Too much for one Alipay transfer', 'Withdraw {amount} in smaller parts, or to a bank account.'], ['超出支付宝单笔限额', '请将 {amount} 分几笔提现，或提现到银行卡。']),
  payout_under_limit: notice('withdrawal', ['Too little for an Alipay transfer', 'Withdraw a larger amount, or to a bank account.'], ['低于支付宝单笔最低金额', '请提高提现金额，或提现到银行卡。']),
  balance_forfeited: notice('wallet', ['Balance given up', 'You gave up {amount}. If this was not you, contact support at once.'], ['已放弃余额', '你已放弃 {amount} 余额。如非本人操作，请立即联系平台。']),
  debt_incurred: notice('wallet', ['You owe the platform money', 'You owe {amount} of a payment that was taken back, from this account or an earlier one with your phone or profile. Money that reaches your wallet repays it first, and withdrawals wait until it is repaid.'], ['你有一笔欠款', '本账号或此前使用同一手机号、主页的账号有一笔付款被撤回，尚欠 {amount}。此后到账的款项将优先用于还款，还清前暂停提现打款。']),
  debt_repaid: notice('wallet', ['Repayment made', '{amount} from your wallet went to repay what you owed.'], ['已偿还欠款', '已从钱包扣除 {amount} 用于偿还欠款。']),
  debt_written_off: notice('wallet', ['Debt written off', 'You no longer have to repay {amount}.'], ['欠款已核销', '{amount} 欠款无需再偿还。']),
  large_voucher: notice('account', ['A large sum was booked by hand', 'A voucher of {amount} has been approved.'], ['有大额手工记账', '一张 {amount} 的记账凭证已通过复核。']),
  second_person_needed: notice('withdrawal', ['A withdrawal needs a second person', 'A colleague has signed a step on {amount}, and another must too.'], ['提现需要第二人复核', '一笔 {amount} 的提现已由同事初审，还需另一位同事复核。']),
  withdrawals_overdue: notice('withdrawal', ['Withdrawals are overdue', 'Withdrawals that have waited too long: {count}.'], ['提现处理超时', '有 {count} 笔提现等待过久。']),
  incident_raised: notice('incident', ['A payment needs attention', 'A new incident is waiting in Payments.'], ['有支付异常待处理', '有新的支付异常，请前往处理。']),
  books_wrong: notice('reconciliation', ['The books do not reconcile', '{count} discrepancies were found for {name}.'], ['对账不平', '{name} 的对账发现 {count} 处差异。']),
};
