import {
  Columns,
  count,
  type Dto,
  Facts,
  LinkButton,
  Loaded,
  money,
  Panel,
  t,
  useFilters,
} from '@tandian/ui';
import {
  DailyChart,
  ListTable,
  Page,
  PageTabs,
  PeriodFilter,
  SelectFilter,
  usePeriod,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { ReturnOnSpend } from '../results/return-on-spend';
import { useMyStores } from '../stores/my-stores';
import { Attention } from './attention';
import { GettingStarted } from './getting-started';

type Figures = Dto['MerchantReport']['totals'];

const figures: [string, (it: Figures) => string][] = [
  [t('Spent', '花费'), (it) => money(it.spend)],
  [t('Refunded', '退款'), (it) => money(it.refunded)],
  [t('Visits', '到店'), (it) => count(it.visits)],
  [t('Posts', '内容'), (it) => count(it.posts)],
  [t('Views (self-reported)', '播放（自报）'), (it) => count(it.selfReported.views)],
  [
    t('Per 1,000 views', '千次播放成本'),
    (it) => (it.costPerThousandViews ? money(it.costPerThousandViews) : '–'),
  ],
];

function Summary(): ReactNode {
  const [{ storeId }] = useFilters<{ storeId: string }>();
  const query = { ...usePeriod(), storeId };
  const stores = useMyStores().data ?? [];
  const report = api.useOne('/reports/summary', { query }, { keepPrevious: true });
  return (
    <>
      <div className="inline">
        <PeriodFilter />
        <SelectFilter
          name="storeId"
          label={t('All stores', '全部门店')}
          options={Object.fromEntries(stores.map(({ id, name }) => [id, name]))}
        />
      </div>
      <Loaded from={report}>
        {({ totals, days }) => (
          <>
            <Panel>
              <Facts look="figures" of={figures.map(([name, read]) => [name, read(totals)])} />
            </Panel>
            <Columns>
              <DailyChart
                title={t('Spend by day', '每日花费')}
                days={days}
                isMoney
                series={[[t('Spent', '花费'), (day) => day.spend.amount]]}
              />
              <DailyChart
                title={t('From claim to post', '领取、到店与发布')}
                days={days}
                series={[
                  [t('Claims', '领取'), (day) => day.claims],
                  [t('Visits', '到店'), (day) => day.visits],
                  [t('Posts', '内容'), (day) => day.posts],
                ]}
              />
            </Columns>
          </>
        )}
      </Loaded>
    </>
  );
}

function Lines({ by }: { by: 'order' | 'store' }): ReactNode {
  return (
    <ListTable
      from={api.useList('/reports/lines', { query: { ...usePeriod(), by } })}
      filters={<PeriodFilter />}
      empty={t('Nothing happened in this period.', '该时段暂无数据。')}
      columns={[
        [
          t('Name', '名称'),
          ({ id, name, storeName }) => (
            <>
              <Link to={`/${by}s/${id}`}>{name}</Link>
              <small>{storeName}</small>
            </>
          ),
        ],
        ...figures.map(([name, read]) => [name, read, 'right'] as const),
      ]}
    />
  );
}

function Results(): ReactNode {
  return (
    <>
      <div className="inline">
        <PeriodFilter />
        <small>{t('Of the tasks that began in this period.', '按该时段内开始的任务统计。')}</small>
      </div>
      <ReturnOnSpend scope={usePeriod()} />
    </>
  );
}

export function DashboardPage(): ReactNode {
  const { data: completed } = api.useList('/tasks', { query: { status: 'completed', limit: 1 } });
  return (
    <Page
      title={t('Overview', '概览')}
      extra={
        <LinkButton look="primary" to="/orders/new">
          {t('New order', '发布订单')}
        </LinkButton>
      }
    >
      <GettingStarted />
      <Attention />
      <PageTabs
        tabs={{
          summary: [t('Summary', '总览'), <Summary />],
          orders: [t('By order', '按订单'), <Lines by="order" />],
          stores: [t('By store', '按门店'), <Lines by="store" />],
          ...(Boolean(completed?.length) && { results: [t('Results', '效果'), <Results />] }),
        }}
      />
    </Page>
  );
}
