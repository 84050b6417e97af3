import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useFilters } from '../address';
import { desktopApi, type Dto } from '../api/audiences';
import type { Loadable } from '../api/typed-api';
import { Columns, Facts, Panel } from '../elements/layout';
import { Loaded } from '../elements/loaded';
import { money } from '../format/money';
import { count } from '../format/number';
import { dateTime } from '../format/time';
import { Downloads } from '../forms/action';
import { t } from '../language';
import { resultFigures } from '../records/results';
import { formatOf, fromFollowers, Rejection, rewardOf, Terms } from '../records/terms';
import { Status, statusNames } from '../words/status';
import { ListTable, SearchFilter, StatusFilter, statusTitle } from './table';

type Order = Dto['Order'];

const orderStatuses = statusNames<Order['status']>([
  'draft',
  'in_review',
  'open',
  'closed',
  'completed',
  'rejected',
  'cancelled',
]);

export function OrderTable({
  title,
  scope,
}: {
  title?: string;
  scope?: { storeId?: string; merchantId?: string; campaignId?: string; inCampaign?: 'false' };
}): ReactNode {
  const [{ status, q }] = useFilters<{ status: Order['status']; q: string }>();
  const query = { ...scope, status, q };
  return (
    <ListTable
      title={title}
      from={desktopApi.useList('/orders', { query })}
      filters={
        <>
          <SearchFilter label={t('Search orders', '搜索订单')} />
          <StatusFilter options={orderStatuses} />
        </>
      }
      extra={
        <Downloads
          save={(format) => desktopApi.download('/exports/orders', { query: { ...query, format } })}
        />
      }
      empty={t('No orders.', '暂无订单。')}
      columns={[
        [
          t('Order', '订单'),
          ({ id, title, storeName }) => (
            <>
              <Link to={`/orders/${id}`}>{title}</Link>
              <small>{storeName}</small>
            </>
          ),
        ],
        [t('Content', '内容形式'), formatOf],
        [statusTitle, ({ status }) => <Status is={status} />],
        [t('Completed', '已完成'), (it) => `${it.settledSlots} / ${it.slots}`, 'right'],
        [t('Reward', '报酬'), rewardOf, 'right'],
        [t('Total', '总额'), ({ total }) => money(total), 'right'],
        [t('Claim by', '报名截止'), ({ claimBy }) => dateTime(claimBy)],
      ]}
    />
  );
}

function SlotBar({
  refundedSlots,
  progress,
}: {
  refundedSlots: number;
  progress: Dto['Progress'];
}): ReactNode {
  const completed = progress.tasks.completed ?? 0;
  const parts = [
    ['good', t('Completed', '已完成'), completed],
    ['moving', t('Under way', '进行中'), progress.slotsTaken - completed],
    ['waiting', t('Unclaimed', '待领取'), progress.slotsLeft],
    ['over', t('Slots refunded', '已退名额'), refundedSlots],
  ] as const;
  return (
    <>
      <div className="slot-bar" aria-hidden>
        {parts.map(
          ([tone, , slots]) =>
            slots > 0 && <i key={tone} className={tone} style={{ flex: slots }} />,
        )}
      </div>
      <div className="inline slot-legend">
        {parts.map(([tone, name, slots]) => (
          <span key={tone}>
            <i className={tone} />
            {name} <b>{slots}</b>
          </span>
        ))}
      </div>
    </>
  );
}

export function Progress({
  of: { refundedSlots, customerOffer },
  from,
}: {
  of: Pick<Order, 'refundedSlots' | 'customerOffer'>;
  from: Loadable<Dto['Progress']>;
}): ReactNode {
  return (
    <Panel title={t('Slots and results', '名额与效果')}>
      <Loaded from={from}>
        {(progress) => (
          <>
            <SlotBar refundedSlots={refundedSlots} progress={progress} />
            <Facts
              look="figures"
              of={[
                [t('Spent', '已花费'), money(progress.spent)],
                [t('Applicants', '待选达人'), progress.tasks.applied],
                [t('Customers', '带客数'), customerOffer && count(progress.redemptions)],
                [t('Their bills', '带客消费'), customerOffer && money(progress.revenue)],
                ...resultFigures(progress.selfReported),
                [
                  t('Per 1,000 views', '千次播放成本'),
                  progress.costPerThousandViews && money(progress.costPerThousandViews),
                ],
              ]}
            />
            <small>
              {customerOffer &&
                t(
                  'Customers and bills are counted at the till. ',
                  '带客数和带客消费来自收银台记录。',
                )}
              {t(
                'Influencers report the views and reactions themselves.',
                '播放和互动数据由达人自行填报。',
              )}
            </small>
          </>
        )}
      </Loaded>
    </Panel>
  );
}

function OrderProgress({ order }: { order: Order }): ReactNode {
  const { id } = order;
  return (
    <Progress
      of={order}
      from={desktopApi.useOne('/orders/{id}/progress', { id }, { pollSeconds: 15 })}
    />
  );
}

const endCauses: Record<NonNullable<Order['endCause']>, string> = {
  merchant: t('By the merchant', '商家操作'),
  staff: t('By our staff', '平台操作'),
  claim_by_passed: t('The time to claim ran out', '报名已截止'),
  store_suspended: t('The store was suspended', '门店被停用'),
  store_closed: t('The store was closed', '门店已关闭'),
  store_transferred: t('The store was transferred', '门店已转让'),
  merchant_suspended: t('The merchant’s account was suspended', '商家账号被停用'),
  all_settled: t('Every slot was settled', '名额已全部结算'),
};

export const endFact = ({ endCause }: Pick<Order, 'endCause'>): [string, ReactNode] => [
  t('Why it ended', '结束原因'),
  endCause && endCauses[endCause],
];

export const priceFacts = (
  { slots, reward, fee, rewardTiers, total }: Dto['Quote'],
  stores?: number,
): [string, ReactNode][] => [
  [t('Reward per slot', '每个名额报酬'), money(reward)],
  [t('Fee per slot', '每个名额服务费'), money(fee)],
  ...rewardTiers.map((tier): [string, string] => [
    fromFollowers(tier.minFollowers),
    `${money(tier.reward)} + ${t(`${money(tier.fee)} fee`, `服务费 ${money(tier.fee)}`)}`,
  ]),
  [stores ? t('Slots at each store', '每店名额') : t('Slots', '名额'), `× ${slots}`],
  [t('Stores', '门店数'), stores ? `× ${stores}` : null],
  [t('Total', '合计'), <b className="price">{money(total)}</b>],
  [
    t('Tiers', '分档说明'),
    rewardTiers.length > 0 &&
      t(
        'Each slot is paid for at the highest tier. When a lower one completes, the difference comes back with its fee.',
        '每个名额按最高档预付；较低档的任务完成后，差额连同服务费退回余额。',
      ),
  ],
];

/** Its children stand between the progress and the terms. */
export function OrderDetails({
  order,
  children,
}: {
  order: Order;
  children?: ReactNode;
}): ReactNode {
  const { paidAt, openedAt, closedAt } = order;
  return (
    <>
      <Rejection of={order.rejection} />
      {openedAt && <OrderProgress order={order} />}
      {openedAt && children}
      <Columns>
        <Panel title={t('Terms', '订单要求')}>
          <Terms of={order} />
        </Panel>
        <Panel title={t('Price and dates', '费用与时间')}>
          <Facts
            of={[
              [t('Store', '门店'), <Link to={`/stores/${order.storeId}`}>{order.storeName}</Link>],
              ...priceFacts(order),
              [t('Paid', '支付时间'), paidAt && dateTime(paidAt)],
              [t('Opened', '上线时间'), openedAt && dateTime(openedAt)],
              [t('Ended', '结束时间'), closedAt && dateTime(closedAt)],
              endFact(order),
            ]}
          />
        </Panel>
      </Columns>
    </>
  );
}
