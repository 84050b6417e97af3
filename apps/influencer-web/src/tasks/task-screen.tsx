import {
  Actions,
  Address,
  Booking,
  ConfirmedAction,
  type Dto,
  Due,
  Facts,
  Loaded,
  Panel,
  phoneText,
  Picture,
  platform,
  RecordNumber,
  Rejection,
  Row,
  standingRejection,
  Status,
  t,
  TaskNotices,
  TaskRecord,
  Terms,
  useRecordId,
} from '@tandian/ui';
import { Conversation } from '@tandian/ui/customer';
import type { ReactNode } from 'react';
import { api } from '../api';
import { Screen } from '../elements/screen';
import { ForThePost } from './must-carry';
import { stages, stepOf } from './next-step';
import { KeptPasses, Pass } from './passes';
import { taskActions } from './task-actions';

type Task = Dto['Task'];

function NextStep({ task }: { task: Task }): ReactNode {
  const [stage, next] = stepOf(task);
  return (
    <Panel>
      <div className="stack next">
        {stage !== null && (
          <ol className="steps">
            {stages.map((name, index) => (
              <li
                key={name}
                className={index < stage ? 'done' : ''}
                aria-current={index === stage ? 'step' : undefined}
              >
                {name}
              </li>
            ))}
          </ol>
        )}
        <div>
          <h2>{next}</h2>
          <Due task={task} />
        </div>
        <TaskNotices task={task} />
        <Rejection of={standingRejection(task)} />
        <Booking task={task} />
        <Pass task={task} />
        <Actions of={task} offer={taskActions(task)} />
      </div>
    </Panel>
  );
}

function costOfAbandoning({ status, excuse, visit }: Task): string {
  const minutes = platform().rules.freeAbandonMinutes;
  if (excuse || status === 'applied') return t('It costs no credit.', '本次不扣信用分。');
  return visit
    ? t(
        'You have checked in, so it costs as much credit as missing the deadline.',
        '你已到店，放弃任务与任务超时扣除同样的信用分。',
      )
    : t(
        `A slot that you have held for over ${minutes} minutes costs credit.`,
        `获得名额超过 ${minutes} 分钟再放弃将扣信用分。`,
      );
}

function Abandon({ task }: { task: Task }): ReactNode {
  const { id, status } = task;
  return (
    <ConfirmedAction
      look="danger"
      label={
        status === 'applied'
          ? t('Take back my application', '撤回报名')
          : t('Give up the task', '放弃任务')
      }
      explanation={
        t('You cannot claim this offer again. ', '放弃后不能再次领取该招募。') +
        costOfAbandoning(task)
      }
      run={() => api.post('/tasks/{id}/abandon', { id })}
    />
  );
}

function Store({ task: { store, storeContact } }: { task: Task }): ReactNode {
  const { phone = null, phoneExtension, openingHours } = storeContact ?? {};
  return (
    <Panel>
      <Row
        lead={<Picture id={store.photoIds[0]} alt="" className="thumb small" />}
        title={<h2>{store.name}</h2>}
        detail={<Address of={store} />}
      />
      <Facts
        of={[
          [
            t('Phone', '电话'),
            phone && <a href={`tel:${phone}`}>{phoneText(phone, phoneExtension)}</a>,
          ],
          [t('Opening hours', '营业时间'), openingHours],
        ]}
      />
    </Panel>
  );
}

export function TaskScreen(): ReactNode {
  // Often enough that the screen moves on while the clerk is still holding the phone.
  const loading = api.useOne('/tasks/{id}', { id: useRecordId() }, { pollSeconds: 4 });
  return (
    <Screen
      title={t('Task', '任务详情')}
      parent="/tasks"
      extra={loading.data && <Status is={loading.data.status} of="task" />}
    >
      <Loaded from={loading}>
        {(task) => (
          <>
            <NextStep task={task} />
            <ForThePost task={task} />
            <Store task={task} />
            <Conversation task={task} />
            <Panel title={task.title} extra={<RecordNumber id={task.id} />}>
              <Terms of={task} />
            </Panel>
            <TaskRecord task={task} />
            <Actions of={task} offer={{ abandon: <Abandon task={task} /> }} />
          </>
        )}
      </Loaded>
      {loading.error && !loading.data && <KeptPasses />}
    </Screen>
  );
}
