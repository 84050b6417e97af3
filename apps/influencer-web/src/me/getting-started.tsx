import { FirstSteps, t, useMe } from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';

/** Leads a newcomer to their first claim. */
export function GettingStarted(): ReactNode {
  const { nickname } = useMe();
  const { data: tasks } = api.useList('/tasks', { query: { limit: 1 } });
  const { data: channels } = api.useList('/channels', {}, { enabled: tasks?.length === 0 });
  if (!channels || tasks?.length !== 0) return null;
  const isApproved = channels.some(({ approvedFollowers }) => approvedFollowers !== null);
  const isInReview = channels.some(({ status }) => status === 'in_review');
  return (
    <FirstSteps
      title={t('Getting started', '新手指引')}
      steps={[
        {
          title: t('Say what to call you', '设置昵称'),
          state: nickname ? 'done' : 'to do',
          detail: t('Merchants see it when they pick.', '商家选人时会看到。'),
          action: ['/settings', t('Set it', '去设置')],
        },
        {
          title: t('Add where you publish', '添加你的内容账号'),
          state: isApproved ? 'done' : isInReview ? 'in review' : 'to do',
          detail: t('Paste the link to your profile.', '粘贴主页链接即可。'),
          action: ['/channels', t('Add it', '去添加')],
        },
        {
          title: t('Claim your first offer', '领取第一个招募'),
          state: 'to do',
          detail: t('Open one below.', '从下方选一个吧。'),
          action: ['/?only=eligible', t('Those I qualify for', '看我能参加的')],
        },
      ]}
    />
  );
}
