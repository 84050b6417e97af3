import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { audience } from '../api/token';
import { Countdown } from '../elements/countdown';
import { dateTime } from '../format/time';
import { t } from '../language';

type Task = Dto['Task'];

const toHandIn = t(
  'Without the content by then, the task expires and pays no reward.',
  '到期未提交内容，任务过期，不发放报酬。',
);

/** For each status that has a deadline: what is due, and what silence leads to. */
const deadlines: Partial<Record<Task['status'], readonly [step: string, silence: string]>> = {
  applied: [
    t('To pick', '选人'),
    t('If nobody decides by then, the application lapses.', '到期未处理，报名自动失效。'),
  ],
  claimed: [
    t('To visit', '到店'),
    t(
      'Without a check-in by then, the task expires and its slot is freed.',
      '到期未到店，任务过期，名额释放。',
    ),
  ],
  visited: [t('To publish', '发布'), toHandIn],
  changes_requested: [t('To make the changes', '修改'), toHandIn],
  draft_submitted: [
    t('For our staff to review', '平台审核'),
    t('If they have not decided by then, the draft is approved.', '到期未审核，草稿自动通过。'),
  ],
  submitted: [
    t('For our staff to review', '平台审核'),
    t(
      'If they have not decided by then, content with no known fault is approved.',
      '到期未审核，未发现问题的内容自动通过。',
    ),
  ],
  approved: [
    t('For the merchant to accept', '商家验收'),
    t(
      'If the merchant says nothing by then, it is accepted and the reward is paid.',
      '到期未处理，自动验收并发放报酬。',
    ),
  ],
  rejected: [
    t('To appeal', '申诉'),
    t('Without an appeal by then, the task fails.', '到期未申诉，任务判为未通过。'),
  ],
};

const costly: readonly Task['status'][] = ['claimed', 'visited', 'changes_requested', 'rejected'];

const draftForMerchant = [
  t('For the merchant to review', '商家审核'),
  t('If they have not decided by then, the draft is approved.', '到期未审核，草稿自动通过。'),
];

export function Due({ task }: { task: Task }): ReactNode {
  const { status, dueAt, excuse, draftReviewer } = task;
  const isMerchants = status === 'draft_submitted' && draftReviewer === 'merchant';
  const deadline = isMerchants ? draftForMerchant : deadlines[status];
  if (!dueAt || !deadline) return null;
  return (
    <div className="due">
      <p>
        {deadline[0]}
        {t(': ', '：')}
        <Countdown to={dueAt} />
      </p>
      <small>
        {t(`Due ${dateTime(dueAt)}. `, `${dateTime(dueAt)} 截止。`)}
        {deadline[1]}
        {costly.includes(status) &&
          !excuse &&
          (audience === 'influencer'
            ? t(' That costs you credit.', '你将被扣信用分。')
            : t(' That costs the influencer credit.', '达人将被扣信用分。'))}
      </small>
    </div>
  );
}
