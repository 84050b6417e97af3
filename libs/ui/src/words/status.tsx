import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { t } from '../language';

type StatusOf<Name extends keyof Dto> = Dto[Name] extends { status: infer Status } ? Status : never;
type AnyStatus =
  | Exclude<{ [Name in keyof Dto]: StatusOf<Name> }[Exclude<keyof Dto, Unlabelled>], null>
  | NonNullable<Dto['Task']['takedown' | 'storeReport']>['status'];
type Unlabelled = 'Problem' | 'DecisionOutcome' | 'FoundRecord' | 'Notification';

export type Tone = 'good' | 'waiting' | 'moving' | 'bad' | 'over';
type Meaning = readonly [Tone, string];

const meanings: Record<AnyStatus, Meaning> = {
  abandoned: ['over', t('Abandoned', '已放弃')],
  active: ['good', t('Active', '正常')],
  applied: ['waiting', t('Applied', '已报名')],
  approved: ['good', t('Approved', '已通过')],
  cancelled: ['over', t('Cancelled', '已取消')],
  changes_requested: ['bad', t('Changes requested', '需修改')],
  claimed: ['moving', t('To visit', '待到店')],
  closed: ['over', t('Closed', '已关闭')],
  completed: ['good', t('Completed', '已完成')],
  confirmed: ['bad', t('Confirmed', '已确认')],
  declined: ['over', t('Declined', '未入选')],
  deleted: ['over', t('Deleted', '已注销')],
  dismissed: ['over', t('Dismissed', '不成立')],
  disputed: ['bad', t('In dispute', '争议中')],
  draft: ['over', t('Draft', '草稿')],
  draft_submitted: ['waiting', t('Draft in review', '草稿审核中')],
  expired: ['over', t('Expired', '已过期')],
  failed: ['bad', t('Failed', '失败')],
  in_review: ['waiting', t('In review', '审核中')],
  lapsed: ['over', t('No longer needed', '已失效')],
  lost: ['over', t('Went to another', '已归他人')],
  offered: ['waiting', t('Offered', '待接收')],
  open: ['moving', t('Open', '招募中')],
  paid: ['good', t('Paid', '已到账')],
  pending: ['waiting', t('Awaiting payment', '待支付')],
  rejected: ['bad', t('Rejected', '已驳回')],
  removed: ['over', t('Removed', '已移除')],
  reported: ['waiting', t('Reported', '已举报')],
  requested: ['waiting', t('Requested', '待审批')],
  resolved: ['good', t('Resolved', '已处理')],
  running: ['moving', t('Running', '运行中')],
  sent: ['moving', t('Sent', '打款中')],
  settled: ['good', t('Settled', '已结清')],
  submitted: ['waiting', t('Content in review', '内容审核中')],
  succeeded: ['good', t('Succeeded', '成功')],
  suspended: ['bad', t('Suspended', '已停用')],
  upheld: ['good', t('Upheld', '已核实')],
  visited: ['moving', t('To publish', '待发布')],
};

/** Where a status means something else than it usually does. */
const exceptions = {
  task: {
    approved: ['waiting', t('Awaiting acceptance', '待商家验收')],
    failed: ['bad', t('Failed', '未通过')],
  },
  finance: { open: ['waiting', t('Open', '待处理')] },
} as const satisfies Record<string, Partial<Record<AnyStatus, Meaning>>>;

type Subject = keyof typeof exceptions;

const meaningOf = (status: AnyStatus, of?: Subject): Meaning =>
  ({ ...meanings, ...(of && exceptions[of]) })[status];

export const statusNames = <Status extends AnyStatus>(
  statuses: readonly Status[],
  of?: Subject,
): Record<Status, string> =>
  Object.fromEntries(statuses.map((it) => [it, meaningOf(it, of)[1]])) as Record<Status, string>;

export function Tag({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`tag ${tone ?? ''}`}>{children}</span>;
}

export function Status({ is, of }: { is: AnyStatus; of?: Subject }): ReactNode {
  const [tone, name] = meaningOf(is, of);
  return <Tag tone={tone}>{name}</Tag>;
}

/** Of a channel whose owner has put its code in the profile's bio. */
export function Verified(): ReactNode {
  return <Tag tone="good">{t('Verified', '已验证')}</Tag>;
}
