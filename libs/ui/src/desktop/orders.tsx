import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useFilters } from '../address';
import { desktopApi, type Dto } from '../api/audiences';
import { Columns, Facts, Panel } from '../elements/layout';
import { Loaded } from '../elements/loaded';
import { money } from '../format/money';
import { dateTime } from '../format/time';
import { Downloads } from '../forms/action';
import { t } from '../language';
import { resultFigures } from '../records/task-record';
import { formatOf, Rejection, rewardOf, Terms } from '../records/terms';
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
  scope?: { storeId?: string; merchantId?: string };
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

function SlotBar({ order, progress }: { order: Order; progress: Dto['Progress'] }): ReactNode {
  const completed = progress.tasks.completed ?? 0;
  const parts = [
    ['good', t('Completed', '已完成'), completed],
    ['moving', t('Under way', '进行中'), progress.slotsTaken - completed],
    ['waiting', t('Unclaimed', '待领取'), progress.slotsLeft],
    ['over', t('Refunded', '已退款'), order.refundedSlots],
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

function OrderProgress({ order }: { order: Order }): ReactNode {
  const { id } = order;
  return (
    <Panel title={t('Slots and results', '名额与效果')}>
      <Loaded from={desktopApi.useOne('/orders/{id}/progress', { id }, { pollSeconds: 15 })}>
        {(progress) => (
          <>
            <SlotBar order={order} progress={progress} />
            <Facts
              look="figures"
              of={[
                [t('Spent', '已花费'), money(progress.spent)],
                [t('Applicants', '待选达人'), progress.tasks.applied],
                ...resultFigures(progress.selfReported),
                [
                  t('Per 1,000 views', '千次播放成本'),
                  progress.costPerThousandViews && money(progress.costPerThousandViews),
                ],
              ]}
            />
            <small>
              {t('Influencers report these results themselves.', '效果数据由达人自行填报。')}
            </small>
          </>
        )}
      </Loaded>
    </Panel>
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

export const priceFacts = ({ slots, reward, fee, total }: Dto['Quote']): [string, ReactNode][] => [
  [t('Reward per slot', '每个名额报酬'), money(reward)],
  [t('Fee per slot', '每个名额服务费'), money(fee)],
  [t('Slots', '名额'), `× ${slots}`],
  [t('Total', '合计'), <b className="price">{money(total)}</b>],
];

/** Its children stand between the progress and the terms. */
export function OrderDetails({
  order,
  children,
}: {
  order: Order;
  children?: ReactNode;
}): ReactNode {
  const { paidAt, openedAt, closedAt, endCause } = order;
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
              [t('Why it ended', '结束原因'), endCause && endCauses[endCause]],
            ]}
          />
        </Panel>
      </Columns>
    </>
  );
}
