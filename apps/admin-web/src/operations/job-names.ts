import { t } from '@tandian/ui';

export const jobNames: Readonly<Record<string, string>> = {
  'wallet.reconcile': t('Reconcile the books', '每日对账'),
  'wallet.statements': t('Write statements', '生成月账单'),
  'wallet.provider-statements': t('Match providers’ statements', '核对渠道账单'),
  'wallet.escalate': t('Report overdue withdrawals', '提醒超时提现'),
  'review.escalate': t('Report overdue disputes', '提醒超时争议'),
  'task.recover-credit': t('Recover credit', '恢复信用分'),
  'reporting.daily-statistics': t('Sum up the day', '每日统计'),
  'account.purge': t('Delete expired sessions and codes', '清理过期会话与验证码'),
  'task.purge': t('Erase what deleted accounts left', '清除注销账号的遗留数据'),
  'notification.purge': t('Delete old notifications', '清理旧消息'),
  'review.purge': t('Delete expired holds', '清理过期的领取记录'),
  'platform.purge': t('Delete old delivery records', '清理旧的请求与投递记录'),
};
