import {
  Countdown,
  Downloads,
  LinkButton,
  Picture,
  rewardOf,
  Rows,
  SearchBox,
  Status,
  t,
  Unread,
  useFilters,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { Screen, Segments } from '../elements/screen';
import { stepOf } from './next-step';
import { KeptPasses } from './passes';

const shelves = {
  running: { unfinished: 'true' },
  completed: { status: 'completed' },
  all: {},
} as const;

export function TasksScreen(): ReactNode {
  const [{ tab = 'running', q }, filter] = useFilters<{ tab: keyof typeof shelves; q: string }>();
  const query = { ...shelves[tab], q };
  const tasks = api.useList('/tasks', { query }, { pollSeconds: 30 });
  return (
    <Screen
      title={t('Tasks', '任务')}
      extra={
        <Downloads
          save={(format) => api.download('/exports/tasks', { query: { ...query, format } })}
        />
      }
    >
      <SearchBox hint={t('Search by store or offer', '搜索门店或招募')} />
      <Segments
        options={[
          ['running', t('Under way', '进行中')],
          ['completed', t('Completed', '已完成')],
          ['all', t('All', '全部')],
        ]}
        value={tab}
        onChange={(tab) => filter({ tab })}
      />
      <Rows
        from={tasks}
        empty={
          <>
            {q
              ? t('No task here fits the search.', '这里没有符合搜索的任务。')
              : t('No tasks here.', '暂无任务。')}
            <LinkButton to="/">{t('Find an offer', '去看看招募')}</LinkButton>
          </>
        }
      >
        {(task) => (
          <Link className="card" to={`/tasks/${task.id}`}>
            <Picture id={task.store.photoIds[0]} alt="" className="cover" />
            <div>
              <h2>{task.title}</h2>
              <small>
                {task.store.name} · {rewardOf(task)}
              </small>
              <p>
                {stepOf(task)[1]} <Unread task={task} />
              </p>
              <span className="spread">
                <Status is={task.status} of="task" />
                <small>{task.dueAt && <Countdown to={task.dueAt} />}</small>
              </span>
            </div>
          </Link>
        )}
      </Rows>
      {tasks.error && !tasks.data && <KeptPasses />}
    </Screen>
  );
}
