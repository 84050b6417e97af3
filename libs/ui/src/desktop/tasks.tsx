import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useFilters } from '../address';
import { desktopApi, type Dto } from '../api/audiences';
import { Countdown } from '../elements/countdown';
import { Columns, Facts, OutsideLink, Panel } from '../elements/layout';
import { Avatar, Gallery } from '../elements/picture';
import { roughly } from '../format/number';
import { Downloads } from '../forms/action';
import { t } from '../language';
import { TaskNotices } from '../records/task-notices';
import { standingRejection, TaskRecord } from '../records/task-record';
import { Address, ratingOf, Rejection, rewardOf, Terms } from '../records/terms';
import { nameOf, platformNames } from '../words/names';
import { Status, statusNames, Verified } from '../words/status';
import {
  actionsTitle,
  type Column,
  ListTable,
  nothingFound,
  SearchFilter,
  StatusFilter,
  statusTitle,
} from './table';

type Task = Dto['Task'];

const taskStatuses = statusNames<Task['status']>(
  [
    'applied',
    'claimed',
    'visited',
    'draft_submitted',
    'submitted',
    'changes_requested',
    'approved',
    'rejected',
    'disputed',
    'completed',
    'declined',
    'abandoned',
    'expired',
    'cancelled',
    'failed',
  ],
  'task',
);

export function Channels({ of }: { of: Dto['Influencer'] }): ReactNode {
  return (
    <div className="inline">
      {of.channels.map(({ platform, followers, profileUrl, ownershipProven }) => (
        <OutsideLink key={profileUrl} to={profileUrl}>
          {platformNames[platform]} {roughly(followers)} {ownershipProven && <Verified />}
        </OutsideLink>
      ))}
    </div>
  );
}

export const trackRecordOf = ({ credit, completedTasks, rating }: Dto['Influencer']): string =>
  `${t(`Credit ${credit} · ${completedTasks} done`, `信用 ${credit} · 完成 ${completedTasks} 单`)} · ${ratingOf(rating)}`;

const influencerColumn: Column<Task> = [
  t('Influencer', '达人'),
  ({ id, influencer }) => (
    <div className="with-picture">
      <Avatar of={influencer} />
      <div>
        <Link to={`/tasks/${id}`}>{nameOf(influencer)}</Link>
        <small>{influencer && trackRecordOf(influencer)}</small>
      </div>
    </div>
  ),
];

const orderColumn: Column<Task> = [
  t('Order', '订单'),
  (task) => (
    <>
      <Link to={`/orders/${task.orderId}`}>{task.title}</Link>
      <small>
        {task.store.name} · {rewardOf(task)}
      </small>
    </>
  ),
];

const channelsColumn: Column<Task> = [
  t('Channels', '达人账号'),
  ({ influencer }) => influencer && <Channels of={influencer} />,
];

const progressColumns: Column<Task>[] = [
  [
    statusTitle,
    ({ status, dueAt, pausedFor, storeReport }) => (
      <>
        <Status is={status} of="task" />
        <small>
          {dueAt && <Countdown to={dueAt} />}
          {(pausedFor ?? storeReport?.status === 'reported') && t('Deadline stopped', '已暂停计时')}
        </small>
      </>
    ),
  ],
  [
    t('Content', '内容'),
    ({ content, selfReported }) => (
      <>
        {content && <OutsideLink to={content.url}>{t('Open', '查看')}</OutsideLink>}
        <small>{selfReported && `${roughly(selfReported.views)} ${t('views', '播放')}`}</small>
      </>
    ),
  ],
];

interface TaskTableProps {
  readonly title?: string;
  readonly scope?: { orderId?: string; storeId?: string; influencerId?: string };
  readonly actions?: (task: Task) => ReactNode;
}

export function TaskTable({ title, scope, actions }: TaskTableProps): ReactNode {
  const [{ status, q }] = useFilters<{ status: Task['status']; q: string }>();
  const query = { ...scope, status, q };
  return (
    <ListTable
      title={title}
      from={desktopApi.useList('/tasks', { query }, { pollSeconds: 15 })}
      filters={
        <>
          <SearchFilter label={t('Order, store or influencer', '订单、门店或达人')} />
          <StatusFilter options={taskStatuses} />
        </>
      }
      extra={
        <Downloads
          save={(format) => desktopApi.download('/exports/tasks', { query: { ...query, format } })}
        />
      }
      empty={q ? nothingFound : t('No tasks.', '暂无任务。')}
      columns={[
        influencerColumn,
        scope?.orderId ? channelsColumn : orderColumn,
        ...progressColumns,
        ...(actions ? [[actionsTitle, actions] as const] : []),
      ]}
    />
  );
}

/** The evidence beside the terms. `influencerLink` leads to more about the influencer. */
export function TaskDetails({
  task,
  influencerLink,
}: {
  task: Task;
  influencerLink: string;
}): ReactNode {
  const { influencer, store } = task;
  return (
    <Columns>
      <>
        <TaskNotices task={task} />
        <Rejection of={standingRejection(task)} />
        <TaskRecord task={task} />
        {influencer && (
          <Panel title={t('Influencer', '达人')}>
            <Facts
              of={[
                [t('Name', '昵称'), <Link to={influencerLink}>{nameOf(influencer)}</Link>],
                [t('Record', '履约记录'), trackRecordOf(influencer)],
                [t('Channels', '达人账号'), <Channels of={influencer} />],
              ]}
            />
          </Panel>
        )}
      </>
      <Panel title={t('Terms', '订单要求')}>
        <Facts
          of={[
            [t('Order', '订单'), <Link to={`/orders/${task.orderId}`}>{task.title}</Link>],
            [t('Store', '门店'), store.name],
            [
              t('Store’s photos', '门店照片'),
              store.photoIds.length > 0 && <Gallery ids={store.photoIds} />,
            ],
            [t('Address', '地址'), <Address of={store} />],
            [t('This step', '当前环节'), task.dueAt && <Countdown to={task.dueAt} />],
          ]}
        />
        <Terms of={task} />
      </Panel>
    </Columns>
  );
}
