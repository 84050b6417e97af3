import {
  ChoiceField,
  count,
  type Dto,
  Facts,
  Loaded,
  money,
  nameOf,
  Panel,
  resultFigures,
  t,
  useFilters,
} from '@tandian/ui';
import { type Column, ListTable } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { PostGallery, type Scope } from './post-gallery';

type Line = Dto['ReturnOnSpendLine'];
type Grouping = 'influencer' | 'store' | 'campaign';

const orDash = (sum: Dto['Money'] | null): string => (sum ? money(sum) : '–');

function Reach({ title, of, none }: { title: string; of: Dto['Reach']; none: string }): ReactNode {
  return (
    <Panel
      title={title}
      extra={of.posts > 0 && <small>{t(`Posts: ${of.posts}`, `${of.posts} 篇内容`)}</small>}
    >
      {of.posts > 0 ? <Facts look="figures" of={resultFigures(of)} /> : <small>{none}</small>}
    </Panel>
  );
}

function Totals({ of }: { of: Dto['ReturnOnSpend'] }): ReactNode {
  const { customers, revenue, costPerCustomer } = of.countedAtTill;
  return (
    <>
      <Panel title={t('Counted at the till', '收银台记录')}>
        <Facts
          look="figures"
          of={[
            [t('Customers', '带客数'), count(customers)],
            [t('Their bills', '带客消费'), money(revenue)],
            [t('Spent', '花费'), money(of.spend)],
            [t('Cost per customer', '单客成本'), orDash(costPerCustomer)],
          ]}
        />
        <small>
          {customers > 0
            ? t(
                'Only customers who quoted a code are counted, so the true number is likely higher. The cost is that of the completed tasks which had a code.',
                '只统计报了优惠口令的顾客，实际人数通常更多。单客成本按带口令且已完成的任务计算。',
              )
            : t(
                'To count customers, give an order an offer for the influencer’s audience, under More options.',
                '发布订单时在“更多设置”中填写粉丝福利，即可统计达人带来的顾客。',
              )}
        </small>
      </Panel>
      <div className="columns">
        <Reach
          title={t('Checked by our staff from screenshots', '平台按截图核实')}
          of={of.checkedByStaff}
          none={t('No screenshot has been checked yet.', '暂无已核实的数据。')}
        />
        <Reach
          title={t('Self-reported by influencers', '达人自报')}
          of={of.selfReported}
          none={t('Nobody has reported results yet.', '暂无达人填报数据。')}
        />
      </div>
    </>
  );
}

const groupings: Record<Grouping, string> = {
  influencer: t('Influencer', '达人'),
  store: t('Store', '门店'),
  campaign: t('Campaign or order', '活动或订单'),
};

function nameColumn(by: Grouping): Column<Line> {
  return [
    groupings[by],
    ({ id, name, isCampaign }) => (
      <Link to={`/${by === 'campaign' && !isCampaign ? 'order' : by}s/${id}`}>
        {nameOf({ id, nickname: name })}
      </Link>
    ),
  ];
}

const viewsOf = ({ posts, views }: Dto['Reach']): string => (posts > 0 ? count(views) : '–');

const figureColumns: Column<Line>[] = [
  [t('Spent', '花费'), (it) => money(it.spend), 'right'],
  [t('Customers (till)', '带客（收银台）'), (it) => count(it.countedAtTill.customers), 'right'],
  [t('Bills (till)', '消费（收银台）'), (it) => money(it.countedAtTill.revenue), 'right'],
  [t('Cost per customer', '单客成本'), (it) => orDash(it.countedAtTill.costPerCustomer), 'right'],
  [t('Views (checked)', '播放（核实）'), (it) => viewsOf(it.checkedByStaff), 'right'],
  [t('Views (self-reported)', '播放（自报）'), (it) => viewsOf(it.selfReported), 'right'],
];

/** What the money brought. Each figure says how it was obtained. */
export function ReturnOnSpend({ scope }: { scope: Scope }): ReactNode {
  const [{ by = 'influencer' }, filter] = useFilters<{ by: Grouping }>();
  const { campaign: _, ...withinCampaign } = groupings;
  return (
    <>
      <Loaded
        from={api.useOne('/reports/return-on-spend', { query: scope }, { keepPrevious: true })}
      >
        {(totals) => <Totals of={totals} />}
      </Loaded>
      <ListTable
        from={api.useList('/reports/return-on-spend/lines', { query: { ...scope, by, limit: 10 } })}
        filters={
          <ChoiceField<Grouping>
            label={t('Compare by', '对比')}
            options={scope.campaignId ? withinCampaign : groupings}
            value={by}
            onChange={(by) => filter({ by })}
          />
        }
        empty={t('No task has been completed yet.', '还没有已完成的任务。')}
        columns={[nameColumn(by), ...figureColumns]}
      />
      <PostGallery scope={scope} />
    </>
  );
}
