import { type Dto, t } from '@tandian/ui';

type Task = Dto['Task'];

export const stages = [
  t('Claim', '领取'),
  t('Visit', '到店'),
  t('Publish', '发布'),
  t('Review', '审核'),
  t('Reward', '结算'),
];

/** The stage that a task is at, unless it has fallen through, and what happens next. */
type Step = readonly [stage: number | null, next: string];

const steps: Record<Task['status'], Step> = {
  applied: [0, t('Wait to be picked', '等待选人结果')],
  claimed: [1, t('Visit the store and check in', '到店并核销')],
  visited: [2, t('Publish, and hand in the link', '发布内容并提交链接')],
  draft_submitted: [2, t('Your draft is being read', '草稿审核中，请稍候')],
  submitted: [3, t('We are reviewing your post', '内容审核中，请稍候')],
  changes_requested: [2, t('Change your post, and hand it in again', '修改内容后重新提交')],
  approved: [
    4,
    t('You are paid when the merchant accepts, or the time is up', '商家验收或到期后自动结算'),
  ],
  rejected: [3, t('You can appeal', '如不认可，可以申诉')],
  disputed: [3, t('Our staff are hearing both sides', '平台正在处理争议')],
  completed: [5, t('Done, and settled', '任务完成，已结算')],
  declined: [null, t('You were not picked this time', '本次未入选')],
  abandoned: [null, t('You gave this task up', '你已放弃该任务')],
  expired: [null, t('Its time ran out', '任务已超时')],
  cancelled: [null, t('Our staff cancelled it, at no cost to you', '平台已取消，不影响信用')],
  failed: [null, t('The content did not pass', '内容未通过')],
};

export function stepOf({ status, actions, pausedFor, storeReport, takedown }: Task): Step {
  if (storeReport?.status === 'reported')
    return [1, t('Our staff are looking into your report', '平台正在核实你的反馈')];
  if (takedown?.status === 'reported')
    return [5, t('The merchant says that your post is gone', '商家举报作品已下架')];
  if (pausedFor === 'merchant')
    return [4, t('Our staff will see to your reward', '等待平台处理结算')];
  return actions.includes('submit_draft')
    ? [2, t('Hand in a draft first', '先提交草稿')]
    : steps[status];
}
