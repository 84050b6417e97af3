import { lazy, type ReactNode, Suspense } from 'react';
import { useFilters } from '../address';
import { Panel } from '../elements/layout';
import { Empty, Loading } from '../elements/loaded';
import { businessDate } from '../format/time';
import { t } from '../language';
import type { DailyBarsProps } from './daily-bars';
import { DateFilter } from './table';

// The chart library is large, and only the dashboards need it.
const DailyBars = lazy(() => import('./daily-bars')) as <Day extends { date: string }>(
  props: DailyBarsProps<Day>,
) => ReactNode;

export function DailyChart<Day extends { date: string }>({
  title,
  ...bars
}: DailyBarsProps<Day> & { title: string }): ReactNode {
  if (bars.days.every((day) => bars.series.every(([, read]) => read(day) === 0)))
    return (
      <Panel title={title}>
        <Empty>{t('Nothing to show for this period yet.', '该时段暂无数据。')}</Empty>
      </Panel>
    );
  return (
    <Panel title={title}>
      <div className="chart">
        <Suspense fallback={<Loading />}>
          <DailyBars {...bars} />
        </Suspense>
      </div>
    </Panel>
  );
}

export function usePeriod(): { from: string; to: string } {
  const [{ from = businessDate(-29), to = businessDate() }] = useFilters<{
    from: string;
    to: string;
  }>();
  return { from, to };
}

export function PeriodFilter(): ReactNode {
  const { from, to } = usePeriod();
  return (
    <>
      <DateFilter name="from" label={t('From', '从')} fallback={from} />
      <DateFilter name="to" label={t('to', '至')} fallback={to} />
    </>
  );
}
