import {
  Action,
  ConfirmedAction,
  type Dto,
  FormAction,
  Loaded,
  nameOf,
  NotedAction,
  Notice,
  Status,
  t,
  TextField,
} from '@tandian/ui';
import { TaskDetails } from '@tandian/ui/desktop';
import type { ComponentProps, ReactNode } from 'react';
import { api } from '../api';
import { approveLabel, keyed, type OnDecided, Refuse, verdicts } from '../review/verdicts';
import { CaseHead, type CaseProps } from './case-frame';
import { DisputedConversation } from './disputed-conversation';

const housekeeping = (id: string, onDecided: OnDecided): Record<string, ReactNode> => ({
  cancel: (
    <NotedAction
      look="quiet"
      label={t('Cancel the task', '取消任务')}
      explanation={t(
        'The slot is freed, and the influencer loses no credit.',
        '名额将被释放，达人不扣信用分。',
      )}
      run={(body) => api.post('/tasks/{id}/cancel', { id, body })}
      onDone={onDecided}
    />
  ),
  correct_link: (
    <FormAction
      label={t('Give the full link', '补全链接')}
      explanation={t(
        'Open the short link and paste where it leads, so that this post cannot be paid twice.',
        '打开短链接并粘贴跳转后的地址，避免同一内容重复结算。',
      )}
      initial={{ text: '' }}
      submit={(body) => api.post('/tasks/{id}/correct-link', { id, body })}
    >
      {(field) => <TextField {...field('text')} required label={t('Full link', '完整链接')} />}
    </FormAction>
  ),
});

function decisions(id: string, onDecided: OnDecided): Record<string, ReactNode> {
  const yes = { look: 'primary', ...keyed('a', onDecided) } as const;
  const no = { look: 'danger', ...keyed('r', onDecided) } as const;
  const askForChanges = (send: ComponentProps<typeof Refuse>['send']): ReactNode => (
    <Refuse
      label={t('Ask for changes', '要求修改')}
      subject="tasks"
      {...keyed('c', onDecided)}
      send={send}
    />
  );
  const resolve = (outcome: 'completed' | 'failed') => (body: { note: string }) =>
    api.post('/tasks/{id}/resolve', { id, body: { ...body, outcome } });
  return {
    request_changes: askForChanges((body) => api.post('/tasks/{id}/request-changes', { id, body })),
    ...verdicts('tasks', id, onDecided),
    request_draft_changes: askForChanges((body) =>
      api.post('/tasks/{id}/request-draft-changes', { id, body }),
    ),
    approve_draft: (
      <Action
        {...yes}
        label={approveLabel}
        run={() => api.post('/tasks/{id}/approve-draft', { id })}
      />
    ),
    decline: (
      <NotedAction
        optional
        {...no}
        label={t('Decline', '婉拒')}
        run={(body) => api.post('/tasks/{id}/decline', { id, body })}
      />
    ),
    pick: (
      <Action {...yes} label={t('Pick', '选中')} run={() => api.post('/tasks/{id}/pick', { id })} />
    ),
    accept: (
      <ConfirmedAction
        {...yes}
        label={t('Accept for the merchant', '代商家验收')}
        explanation={t(
          'The task is completed, and the reward leaves escrow. The merchant can no longer dispute it.',
          '任务完成，报酬从托管款中支付，商家不能再提出争议。',
        )}
        run={() => api.post('/tasks/{id}/accept', { id })}
      />
    ),
    resolve_failed: (
      <NotedAction
        {...no}
        label={t('Fail the task', '判定未通过')}
        explanation={t(
          'No reward is paid, and the influencer loses credit.',
          '不支付报酬，并扣除达人信用分。',
        )}
        run={resolve('failed')}
      />
    ),
    resolve_completed: (
      <NotedAction
        {...yes}
        label={t('Pay the influencer', '判定完成')}
        explanation={t(
          'The task is completed, and the reward leaves escrow.',
          '任务完成，报酬从托管款中支付。',
        )}
        run={resolve('completed')}
      />
    ),
    dismiss_store_report: (
      <NotedAction
        {...no}
        label={t('Dismiss', '反馈不成立')}
        explanation={t('The time that was left for the visit runs on.', '到店时限恢复计时。')}
        run={(body) => api.post('/tasks/{id}/dismiss-store-report', { id, body })}
      />
    ),
    uphold_store_report: (
      <NotedAction
        {...yes}
        label={t('Uphold the report', '反馈属实')}
        explanation={t(
          'The task is cancelled, and the influencer loses no credit. If the store is shut for good, suspend it as well.',
          '任务将被取消，达人不扣信用分。如门店已停业，请另行停用门店。',
        )}
        run={(body) => api.post('/tasks/{id}/uphold-store-report', { id, body })}
      />
    ),
    dismiss_takedown: (
      <NotedAction
        optional
        {...no}
        label={t('Dismiss', '举报不成立')}
        run={(body) => api.post('/tasks/{id}/dismiss-takedown', { id, body })}
      />
    ),
    confirm_takedown: (
      <NotedAction
        optional
        {...yes}
        label={t('Confirm the take-down', '确认已下架')}
        explanation={t('The influencer loses credit.', '将扣除达人信用分。')}
        run={(body) => api.post('/tasks/{id}/confirm-takedown', { id, body })}
      />
    ),
  };
}

function checks(
  { id, resultsProof }: Dto['Task'],
  onDecided: OnDecided,
): Record<string, ReactNode> {
  if (!resultsProof) return {};
  const { submittedAt } = resultsProof;
  return {
    dismiss_results: (
      <NotedAction
        look="danger"
        {...keyed('r', onDecided)}
        label={t('They do not match', '截图不符')}
        explanation={t(
          'The figures stay self-reported. The influencer loses nothing, and can send another screenshot.',
          '数据仍按自报显示。达人不受处罚，可以重新提交截图。',
        )}
        run={({ note }) =>
          api.post('/tasks/{id}/dismiss-results', { id, body: { note, submittedAt } })
        }
      />
    ),
    confirm_results: (
      <Action
        look="primary"
        {...keyed('a', onDecided)}
        label={t('The screenshot shows these figures', '数据与截图一致')}
        run={() => api.post('/tasks/{id}/confirm-results', { id, body: { submittedAt } })}
      />
    ),
  };
}

const isForAColleague = ({ status, actions }: Dto['Task']): boolean =>
  status === 'disputed' && !actions.includes('resolve_completed');

export function TaskCase({ id, onDecided }: CaseProps): ReactNode {
  return (
    <Loaded from={api.useOne('/tasks/{id}', { id })}>
      {(task) => (
        <>
          <CaseHead
            title={`${nameOf(task.influencer)} · ${task.title}`}
            status={<Status is={task.status} of="task" />}
            of={task}
            offer={{
              ...housekeeping(id, onDecided),
              ...decisions(id, onDecided),
              ...checks(task, task.takedown?.status === 'reported' ? undefined : onDecided),
            }}
          />
          {isForAColleague(task) && (
            <Notice>
              {t(
                'You reviewed this task, so a colleague must decide the dispute.',
                '你是该任务的审核人，争议须由其他同事裁决。',
              )}
            </Notice>
          )}
          <TaskDetails
            task={task}
            influencerLink={`/accounts/${task.influencerId}`}
            conversation={<DisputedConversation task={task} />}
          />
        </>
      )}
    </Loaded>
  );
}
