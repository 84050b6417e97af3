import {
  Action,
  Actions,
  ConfirmedAction,
  type Dto,
  LinkButton,
  Loaded,
  money,
  nameOf,
  NotedAction,
  RecordNumber,
  Status,
  t,
  useRecordId,
} from '@tandian/ui';
import { Conversation, EvidenceAction, sideActions } from '@tandian/ui/customer';
import { Page, SelectFilter, TaskDetails, TaskTable } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { useMyStores } from '../stores/my-stores';
import { Activity } from '../team/activity';
import { bookingActions } from '../visits/booking-actions';
import { bulkTaskActions } from './bulk-actions';
import { draftActions, DraftNotice } from './draft-actions';

type Task = Dto['Task'];

const tasksLink = ['/tasks', t('Tasks', '任务')] as const;

const everydayActions = ({ id, reward, influencer }: Task): Record<string, ReactNode> => ({
  pick: (
    <Action
      look="primary"
      label={t('Pick', '选中')}
      run={() => api.post('/tasks/{id}/pick', { id })}
    />
  ),
  decline: (
    <NotedAction
      optional
      label={t('Decline', '婉拒')}
      run={(body) => api.post('/tasks/{id}/decline', { id, body })}
    />
  ),
  accept: (
    <ConfirmedAction
      look="primary"
      label={t('Accept', '验收')}
      explanation={t(
        `This pays ${money(reward)} from escrow to ${nameOf(influencer)}, and cannot be undone.`,
        `验收后将从托管款中向 ${nameOf(influencer)} 支付 ${money(reward)}，不可撤销。`,
      )}
      done={t('Accepted', '已验收')}
      run={() => api.post('/tasks/{id}/accept', { id })}
    />
  ),
  ...sideActions(id),
});

const complaints = ({ id }: Task): Record<string, ReactNode> => ({
  dispute: (
    <EvidenceAction
      look="danger"
      label={t('Dispute', '发起争议')}
      explanation={t(
        'Our staff hear both sides. An unfavourable opinion is no ground for a dispute.',
        '平台将听取双方陈述后裁决。评价不够正面不能作为争议理由。',
      )}
      send={(body) => api.post('/tasks/{id}/dispute', { id, body })}
    />
  ),
  report_takedown: (
    <EvidenceAction
      label={t('Report a take-down', '举报提前下架')}
      send={(body) => api.post('/tasks/{id}/report-takedown', { id, body })}
    />
  ),
});

export const quickTaskActions = (task: Task): ReactNode => (
  <Actions
    of={task}
    offer={{
      ...bookingActions(task),
      ...everydayActions(task),
      approve_draft: (
        <LinkButton look="primary" to={`/tasks/${task.id}`}>
          {t('Read the draft', '审核草稿')}
        </LinkButton>
      ),
    }}
  />
);

export function TasksPage(): ReactNode {
  const stores = useMyStores().data ?? [];
  return (
    <Page title={tasksLink[1]}>
      <TaskTable
        actions={quickTaskActions}
        bulkActions={bulkTaskActions}
        moreFilters={
          <SelectFilter
            name="storeId"
            label={t('All stores', '全部门店')}
            options={Object.fromEntries(stores.map(({ id, name }) => [id, name]))}
          />
        }
      />
    </Page>
  );
}

export function TaskPage(): ReactNode {
  return (
    <Loaded from={api.useOne('/tasks/{id}', { id: useRecordId() }, { pollSeconds: 8 })}>
      {(task) => (
        <Page
          title={`${nameOf(task.influencer)} · ${task.title}`}
          parent={tasksLink}
          status={
            <>
              <Status is={task.status} of="task" />
              <RecordNumber id={task.id} />
            </>
          }
          extra={
            <Actions
              of={task}
              offer={{
                ...bookingActions(task),
                ...draftActions(task),
                ...complaints(task),
                ...everydayActions(task),
                check_in: <LinkButton to="/check-in">{t('Check in', '去核销')}</LinkButton>,
              }}
            />
          }
        >
          <DraftNotice task={task} />
          <TaskDetails
            task={task}
            influencerLink={`/influencers/${task.influencerId}`}
            conversation={<Conversation task={task} />}
          />
          <Activity of="task" id={task.id} />
        </Page>
      )}
    </Loaded>
  );
}
