import {
  Columns,
  ConfirmedAction,
  count,
  duration,
  Facts,
  Loaded,
  money,
  Panel,
  percent,
  t,
} from '@tandian/ui';
import { DailyChart, Grid, Page, PeriodFilter, usePeriod } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { For } from '../duties';
import { queues } from '../review/queues';

export function PlatformSummary({ inFull }: { inFull?: boolean }): ReactNode {
  return (
    <Loaded from={api.useOne('/reports/summary', { query: usePeriod() }, { keepPrevious: true })}>
      {({ totals, days }) => (
        <>
          <Panel>
            <Facts
              look="figures"
              of={[
                [t('Volume', '成交额'), money(totals.volume)],
                [t('Fees', '服务费'), money(totals.fees)],
                [t('Orders opened', '上线订单'), count(totals.ordersOpened)],
                [
                  t('Fill rate', '名额领取率'),
                  totals.fillRate === null ? '–' : percent(totals.fillRate),
                ],
                [t('Posts', '内容'), count(totals.posts)],
                [t('Sign-ups', '新用户'), count(totals.signUps)],
                [t('Refunded', '退款'), inFull && money(totals.refunded)],
              ]}
            />
          </Panel>
          <Columns>
            <DailyChart
              title={t('Settled by day', '每日结算')}
              days={days}
              isMoney
              series={[
                [t('Rewards', '达人报酬'), (day) => day.rewards.amount],
                [t('Fees', '服务费'), (day) => day.fees.amount],
              ]}
            />
            <DailyChart
              title={t('Activity by day', '每日活跃')}
              days={days}
              series={[
                [t('Claims', '领取'), (day) => day.claims],
                [t('Posts', '内容'), (day) => day.posts],
              ]}
            />
          </Columns>
          {inFull && (
            <Columns>
              <DailyChart
                title={t('Money in and out', '资金进出')}
                days={days}
                isMoney
                series={[
                  [t('Topped up', '充值'), (day) => day.toppedUp.amount],
                  [t('Withdrawn', '提现'), (day) => day.withdrawn.amount],
                ]}
              />
              <Panel title={t('Review times', '审核时效')}>
                <Grid
                  rows={totals.reviews}
                  columns={[
                    [t('Queue', '队列'), ({ queue }) => queues[queue].title],
                    [t('Decided', '处理量'), (it) => count(it.count), 'right'],
                    [
                      t('Average wait', '平均等待'),
                      (it) => duration(it.averageWaitSeconds),
                      'right',
                    ],
                  ]}
                />
              </Panel>
            </Columns>
          )}
        </>
      )}
    </Loaded>
  );
}

export function ReportsPage(): ReactNode {
  return (
    <Page
      title={t('Reports', '报表')}
      extra={
        <>
          <PeriodFilter />
          <For duty="admin">
            <ConfirmedAction
              label={t('Rebuild', '重建报表')}
              explanation={t(
                'Every event is counted again. This can take a while.',
                '将重新统计全部事件，可能需要一些时间。',
              )}
              done={t('Rebuilt', '已重建')}
              run={() => api.post('/reports/rebuild')}
            />
          </For>
        </>
      }
    >
      <PlatformSummary inFull />
    </Page>
  );
}
