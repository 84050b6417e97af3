import { Action, type Dto, FormAction, Notice, t, TextField } from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';
import { WordWarning } from '../word-warning';

export const draftActions = ({ id }: Dto['Task']): Record<string, ReactNode> => ({
  request_draft_changes: (
    <FormAction
      label={t('Ask for changes', '要求修改')}
      explanation={t(
        'Say which fact is wrong, or what the brief asked for and the draft lacks. You cannot ask for praise.',
        '请写明哪里有误，或缺少了哪项内容要求。不得要求好评。',
      )}
      initial={{ note: '' }}
      submit={({ note }) =>
        api.post('/tasks/{id}/request-draft-changes', { id, body: { reason: 'off_brief', note } })
      }
    >
      {(field, { note }) => (
        <>
          <TextField {...field('note')} required label={t('Note', '说明')} rows={3} />
          <WordWarning typed={note} />
        </>
      )}
    </FormAction>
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

function whoReviews({ draftReviewer, draft }: Dto['Task']): string {
  if (draftReviewer === 'staff')
    return t(
      'Our staff review the draft. If a price or another fact in it is wrong, tell the influencer under Messages.',
      '草稿由平台审核。如其中的价格等信息有误，请在下方留言告知达人。',
    );
  const left = draft?.returnsLeft ?? 0;
  return left > 0
    ? t(`Times that you can still send it back: ${left}.`, `你还可以退回 ${left} 次。`)
    : t(
        'You cannot send this draft back any more. Write to the influencer under Messages, or dispute the post once it is published.',
        '退回次数已用完。你可以在下方留言告知达人，或在内容发布后发起争议。',
      );
}

export function DraftNotice({ task }: { task: Dto['Task'] }): ReactNode {
  return task.status === 'draft_submitted' && <Notice>{whoReviews(task)}</Notice>;
}
