import { Action, type Dto, NotedAction, t } from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';

export const draftActions = ({ id }: Dto['Task']): Record<string, ReactNode> => ({
  request_draft_changes: (
    <NotedAction
      label={t('Ask for changes', '要求修改')}
      explanation={t(
        'Say which fact is wrong, or what the brief asked for and the draft lacks. You cannot ask for praise, and can send a draft back only a few times.',
        '请写明哪里有误，或缺少了哪项内容要求。不得要求好评；退回次数有限。',
      )}
      run={({ note }) =>
        api.post('/tasks/{id}/request-draft-changes', { id, body: { reason: 'off_brief', note } })
      }
    />
  ),
  approve_draft: (
    <Action
      look="primary"
      label={t('Approve the draft', '通过草稿')}
      done={t('Approved', '已通过')}
      run={() => api.post('/tasks/{id}/approve-draft', { id })}
    />
  ),
});
