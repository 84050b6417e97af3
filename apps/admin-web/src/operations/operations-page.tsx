import {
  Action,
  businessNow,
  dateTime,
  type Dto,
  Facts,
  Form,
  Loaded,
  NumberField,
  Panel,
  parseNumber,
  platform,
  Status,
  statusNames,
  t,
  useFilters,
} from '@tandian/ui';
import {
  actionsTitle,
  eventName,
  ListTable,
  nothingFound,
  Page,
  PageTabs,
  SelectFilter,
  StatusFilter,
  statusTitle,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { jobNames } from './job-names';

function NightlyRuns(): ReactNode {
  const [{ status, job }] = useFilters<Dto['NightlyRun']>();
  return (
    <ListTable
      from={api.useList('/nightly-runs', { query: { status, job } }, { pollSeconds: 20 })}
      filters={
        <>
          <SelectFilter name="job" label={t('Job', '作业')} options={jobNames} />
          <StatusFilter options={statusNames(['running', 'succeeded', 'failed'])} />
        </>
      }
      empty={nothingFound}
      columns={[
        [t('Business date', '业务日期'), ({ businessDate }) => businessDate],
        [t('Job', '作业'), (run) => jobNames[run.job] ?? <code>{run.job}</code>],
        [statusTitle, (run) => <Status is={run.status} />],
        [t('Attempts', '次数'), ({ attempts }) => attempts, 'right'],
        [
          t('Outcome', '结果'),
          ({ outcome, startedAt }) => (
            <>
              {outcome}
              <small>{dateTime(startedAt)}</small>
            </>
          ),
        ],
        [
          actionsTitle,
          ({ job, businessDate }) => (
            <Action
              label={t('Run again', '重新运行')}
              done={t('It has run again', '已重新运行')}
              run={() => api.post('/nightly-runs/rerun', { body: { job, businessDate } })}
            />
          ),
        ],
      ]}
    />
  );
}

function Events(): ReactNode {
  return (
    <>
      <Panel>
        <Loaded from={api.useOne('/events/backlog', {}, { pollSeconds: 5 })}>
          {({ pending, dead }) => (
            <Facts
              look="figures"
              of={[
                [t('Still to be handled', '待处理事件'), pending],
                [t('Dead letters', '死信'), dead],
              ]}
            />
          )}
        </Loaded>
      </Panel>
      <ListTable
        title={t('Dead letters', '死信')}
        from={api.useList('/events/dead-letters', {}, { pollSeconds: 20 })}
        empty={t('No event has been given up on.', '没有处理失败的事件。')}
        columns={[
          [
            t('Event', '事件'),
            ({ type, occurredAt }) => (
              <>
                {eventName(type)}
                <small>{dateTime(occurredAt)}</small>
              </>
            ),
          ],
          [
            t('Failures', '失败详情'),
            ({ failures }) =>
              failures.map(({ subscriber, attempts, lastError }) => (
                <div key={subscriber}>
                  <code>{subscriber}</code> × {attempts}
                  <small>{lastError}</small>
                </div>
              )),
          ],
          [
            actionsTitle,
            ({ id }) => (
              <Action
                label={t('Replay', '重放')}
                done={t('Delivered again', '已重新投递')}
                run={() => api.post('/events/dead-letters/{id}/replay', { id })}
              />
            ),
          ],
        ]}
      />
    </>
  );
}

function SandboxClock(): ReactNode {
  // Read here too, so that the time shown follows each move.
  const { data } = api.useOne('/platform');
  return (
    <div className="narrow">
      <Panel title={dateTime(data?.now ?? businessNow())}>
        <Form
          initial={{ advanceHours: '24' }}
          submitLabel={t('Move the clock forward', '拨快时钟')}
          done={t('All that fell due has run', '到期事项已全部执行')}
          submit={(typed) =>
            api.post('/sandbox/clock', {
              body: { advanceHours: parseNumber(typed.advanceHours, 'advanceHours') },
            })
          }
        >
          {(field) => (
            <NumberField
              {...field('advanceHours')}
              label={t('Hours', '小时数')}
              hint={t(
                'Deadlines pass and nightly jobs run. It cannot be turned back.',
                '期限会随之到期，夜间作业会补跑。时钟不能回拨。',
              )}
            />
          )}
        </Form>
      </Panel>
    </div>
  );
}

export function OperationsPage(): ReactNode {
  return (
    <Page
      title={t('Operations', '运维')}
      extra={
        <Action
          changesNothing
          label={t('Queue dashboard', '队列监控')}
          run={async () => location.assign((await api.post('/queue-dashboard')).url)}
        />
      }
    >
      <PageTabs
        tabs={{
          runs: [t('Nightly jobs', '夜间作业'), <NightlyRuns />],
          events: [t('Events', '事件'), <Events />],
          ...(platform().mode === 'sandbox' && {
            clock: [t('Sandbox clock', '沙箱时钟'), <SandboxClock />],
          }),
        }}
      />
    </Page>
  );
}
