import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useFilters } from '../address';
import { desktopApi, type Dto } from '../api/audiences';
import { Countdown } from '../elements/countdown';
import { Columns, Facts, OutsideLink, Panel } from '../elements/layout';
import { Avatar, Gallery } from '../elements/picture';
import { roughly } from '../format/number';
import { dayAndTime } from '../format/time';
import { Downloads } from '../forms/action';
import { t } from '../language';
import { Booking, BookingTag } from '../records/booking';
import { Due } from '../records/due';
import { TaskNotices } from '../records/task-notices';
import { standingRejection, TaskRecord } from '../records/task-record';
import { Address, ratingOf, Rejection, rewardOf, Terms } from '../records/terms';
import { nameOf, platformNames } from '../words/names';
import { Status, statusNames, Unread, Verified } from '../words/status';
import { PastPosts } from './past-posts';
import {
  actionsTitle,
  type Column,
  DateFilter,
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
  (task) => (
    <div className="with-picture">
      <Avatar of={task.influencer} />
      <div>
        <Link to={`/tasks/${task.id}`}>{nameOf(task.influencer)}</Link> <Unread task={task} />
        <small>{task.influencer && trackRecordOf(task.influencer)}</small>
        {task.status === 'applied' && task.pitch && <small>“{task.pitch}”</small>}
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
    (task) => (
      <>
        <Status is={task.status} of="task" />
        <small>
          {task.dueAt && <Countdown to={task.dueAt} />}
          {(task.pausedFor ?? task.storeReport?.status === 'reported') &&
            t('Deadline stopped', '已暂停计时')}
        </small>
        {task.status === 'claimed' && task.bookedFor && (
          <small>
            {dayAndTime(task.bookedFor)} <BookingTag task={task} />
          </small>
        )}
      </>
    ),
  ],
  [
    t('Content', '内容'),
    ({ content, selfReported }) =>
      content && (
        <>
          <OutsideLink to={content.url}>{t('Open', '查看')}</OutsideLink>
          <small>{selfReported && `${roughly(selfReported.views)} ${t('views', '播放')}`}</small>
        </>
      ),
  ],
];

interface TaskTableProps {
  readonly title?: string;
  readonly scope?: {
    orderId?: string;
    campaignId?: string;
    storeId?: string;
    influencerId?: string;
  };
  readonly moreFilters?: ReactNode;
  readonly actions?: (task: Task) => ReactNode;
  /** What can be done to several of the listed tasks at once. */
  readonly bulkActions?: (tasks: Task[]) => ReactNode;
}

export function TaskTable({
  title,
  scope,
  moreFilters,
  actions,
  bulkActions,
}: TaskTableProps): ReactNode {
  const [{ status, q, storeId, from, to }] = useFilters<
    { status: Task['status'] } & Record<'q' | 'storeId' | 'from' | 'to', string>
  >();
  const query = { storeId, ...scope, status, q, from, to };
  const tasks = desktopApi.useList('/tasks', { query }, { pollSeconds: 15 });
  return (
    <ListTable
      title={title}
      from={tasks}
      filters={
        <>
          <SearchFilter label={t('Order, store, name', '订单、门店或达人')} />
          <StatusFilter options={taskStatuses} />
          {moreFilters}
          {!scope && (
            <>
              <DateFilter name="from" label={t('Begun from', '报名日期')} />
              <DateFilter name="to" label={t('to', '至')} />
            </>
          )}
        </>
      }
      extra={
        <>
          {bulkActions?.(tasks.data ?? [])}
          <Downloads
            save={(format) =>
              desktopApi.download('/exports/tasks', { query: { ...query, format } })
            }
          />
        </>
      }
      empty={(q ?? storeId ?? from ?? to) ? nothingFound : t('No tasks.', '暂无任务。')}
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
  conversation,
}: {
  task: Task;
  influencerLink: string;
  conversation: ReactNode;
}): ReactNode {
  const { influencer, store } = task;
  return (
    <Columns>
      <>
        {task.dueAt && (
          <Panel>
            <Due task={task} />
          </Panel>
        )}
        <Booking task={task} />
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
        {task.status === 'applied' && <PastPosts influencerId={task.influencerId} />}
        {conversation}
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
          ]}
        />
        <Terms of={task} />
      </Panel>
    </Columns>
  );
}
