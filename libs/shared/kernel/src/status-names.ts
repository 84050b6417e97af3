import type { Wording } from './language';

/** What a status is called, on a screen and in a refusal. */
export const statusWordings = {
  abandoned: { en: 'Abandoned', zh: '已放弃' },
  active: { en: 'Active', zh: '正常' },
  applied: { en: 'Applied', zh: '已报名' },
  approved: { en: 'Approved', zh: '已通过' },
  awaited: { en: 'Awaited', zh: '等待账单' },
  cancelled: { en: 'Cancelled', zh: '已取消' },
  changes_requested: { en: 'Changes requested', zh: '需修改' },
  claimed: { en: 'To visit', zh: '待到店' },
  closed: { en: 'Closed', zh: '已关闭' },
  completed: { en: 'Completed', zh: '已完成' },
  confirmed: { en: 'Confirmed', zh: '已确认' },
  counted: { en: 'Counted', zh: '已记录' },
  declined: { en: 'Declined', zh: '未入选' },
  deleted: { en: 'Deleted', zh: '已注销' },
  dismissed: { en: 'Dismissed', zh: '不成立' },
  disputed: { en: 'In dispute', zh: '争议中' },
  draft: { en: 'Draft', zh: '草稿' },
  draft_submitted: { en: 'Draft in review', zh: '草稿审核中' },
  expired: { en: 'Expired', zh: '已过期' },
  failed: { en: 'Failed', zh: '失败' },
  in_review: { en: 'In review', zh: '审核中' },
  issued: { en: 'Issued', zh: '已开具' },
  lapsed: { en: 'No longer needed', zh: '已失效' },
  lost: { en: 'Went to another', zh: '已归他人' },
  matched: { en: 'Matched', zh: '已核对' },
  offered: { en: 'Offered', zh: '待接收' },
  open: { en: 'Open', zh: '招募中' },
  paid: { en: 'Paid', zh: '已到账' },
  pending: { en: 'Awaiting payment', zh: '待支付' },
  read: { en: 'Being matched', zh: '核对中' },
  rejected: { en: 'Rejected', zh: '已驳回' },
  removed: { en: 'Removed', zh: '已移除' },
  reported: { en: 'Reported', zh: '已举报' },
  requested: { en: 'Requested', zh: '待审批' },
  resolved: { en: 'Resolved', zh: '已处理' },
  running: { en: 'Running', zh: '运行中' },
  sent: { en: 'Sent', zh: '打款中' },
  settled: { en: 'Settled', zh: '已结清' },
  submitted: { en: 'Content in review', zh: '内容审核中' },
  succeeded: { en: 'Succeeded', zh: '成功' },
  suspended: { en: 'Suspended', zh: '已停用' },
  undone: { en: 'Undone', zh: '已撤销' },
  upheld: { en: 'Upheld', zh: '已核实' },
  visited: { en: 'To publish', zh: '待发布' },
  voided: { en: 'Voided', zh: '已红冲' },
} satisfies Record<string, Wording>;

/** Where a status means something else than it usually does, by the record's name in English. */
const exceptions: Partial<Record<string, Partial<Record<string, Wording>>>> = {
  task: {
    approved: { en: 'Awaiting acceptance', zh: '待商家验收' },
    failed: { en: 'Failed', zh: '未通过' },
  },
  invoice: { requested: { en: 'Requested', zh: '待开票' } },
  incident: { open: { en: 'Open', zh: '待处理' } },
};

export const statusWording = (status: string, record = ''): Wording =>
  exceptions[record]?.[status] ??
  (statusWordings as Partial<Record<string, Wording>>)[status] ?? { en: status, zh: status };
