import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { Notice } from '../elements/layout';
import { t } from '../language';

type Task = Dto['Task'];

const excuses: Record<NonNullable<Task['excuse']>, string> = {
  store_closed: t('The store has closed', '门店已关闭'),
  store_suspended: t('The store was suspended', '门店已被暂停'),
  store_moved: t('The store has moved', '门店地址已变更'),
  store_transferred: t('The store has a new owner', '门店已更换店主'),
  order_stopped: t('The platform has closed the order', '订单已被平台关闭'),
  merchant_suspended: t('The merchant’s account was suspended', '商家账号已被停用'),
  post_was_taken: t('Someone else had handed in the post', '作品曾被他人冒用'),
};

const pauses: Record<NonNullable<Task['pausedFor']>, string> = {
  merchant: t(
    'The merchant’s account is suspended. The reward is safe in escrow, and staff can accept the content in the merchant’s place.',
    '商家账号已被停用。报酬仍由平台托管，平台可代商家验收。',
  ),
  influencer: t(
    'The influencer’s account is suspended. The time runs on when it is reinstated, or staff can cancel the task and free its slot.',
    '达人账号已被停用。账号恢复后继续计时，平台也可取消任务并释放名额。',
  ),
};

const excusable: readonly Task['status'][] = [
  'applied',
  'claimed',
  'visited',
  'draft_submitted',
  'changes_requested',
];

function excuseOf({ status, excuse }: Task): string | undefined {
  if (['abandoned', 'expired', 'failed'].includes(status))
    return t('This task cost the influencer no credit.', '该任务未扣达人信用分。');
  if (!excusable.includes(status)) return undefined;
  return excuse === 'store_moved' || excuse === 'store_transferred'
    ? t(
        'Until check-in, giving up or running out of time costs no credit.',
        '到店前，放弃任务或任务过期均不扣信用分。',
      )
    : t('Giving up or running out of time costs no credit.', '放弃任务或任务过期均不扣信用分。');
}

/** What has happened around a task that neither side did to it. */
export function TaskNotices({ task }: { task: Task }): ReactNode {
  const { pausedFor, excuse, channel, content } = task;
  return (
    <>
      {pausedFor && (
        <Notice title={t('The deadline has stopped', '已暂停计时')}>{pauses[pausedFor]}</Notice>
      )}
      {task.storeReport?.status === 'reported' && (
        <Notice title={t('The deadline has stopped', '已暂停计时')}>
          {t(
            'The influencer reports that they could not visit. Staff will cancel the task at no cost, or let its time run on.',
            '达人反馈无法到店。平台核实后将免责取消任务，或恢复计时。',
          )}
        </Notice>
      )}
      {task.status === 'submitted' && !task.dueAt && !pausedFor && (
        <Notice>
          {t(
            'This content waits for a reviewer, and is not approved by time.',
            '该内容须经人工审核，不会到期自动通过。',
          )}
        </Notice>
      )}
      {excuse && excuseOf(task) && <Notice title={excuses[excuse]}>{excuseOf(task)}</Notice>}
      {task.status === 'disputed' && task.suspended.length > 0 && (
        <Notice>
          {t(
            'One side’s account is suspended, so they can give no evidence for now.',
            '一方账号已被停用，暂时无法提交陈述。',
          )}
        </Notice>
      )}
      {content?.claimedByAnother && task.status !== 'completed' && (
        <Notice tone="bad">
          {t(
            'Another influencer has tried to hand in this post. Check that it is on this task’s channel.',
            '另一位达人也提交过这条作品，请核对它是否发布在本任务所用的账号上。',
          )}
        </Notice>
      )}
      {channel?.revoked && (
        <Notice tone="bad">
          {t(
            'The platform has revoked the channel that this task was given for.',
            '该任务所用达人账号的资格已被平台撤销。',
          )}
        </Notice>
      )}
      {content?.screenshotUsedBefore && task.status !== 'completed' && (
        <Notice tone="bad">
          {t(
            'This screenshot was handed in for another stream too. The task is paid only if staff approve it.',
            '该截图已用于另一场直播的任务，须经平台人工审核通过才能结算。',
          )}
        </Notice>
      )}
    </>
  );
}
