import {
  Action,
  Actions,
  ConfirmedAction,
  type Dto,
  LinkButton,
  Loaded,
  Notice,
  RecordNumber,
  reviewTime,
  Status,
  t,
  useRecordId,
} from '@tandian/ui';
import { ShareOffer } from '@tandian/ui/customer';
import { OrderDetails, OrderTable, Page, TaskTable } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api';
import { quickTaskActions } from '../tasks/task-pages';
import { PayOrder } from './pay-order';
import { Affordability } from './quote';

export const ordersLink = ['/orders', t('Orders', '订单')] as const;

export function OrdersPage(): ReactNode {
  return (
    <Page
      title={ordersLink[1]}
      extra={
        <LinkButton look="primary" to="/orders/new">
          {t('New order', '发布订单')}
        </LinkButton>
      }
    >
      <OrderTable />
    </Page>
  );
}

function Share({ order }: { order: Dto['Order'] }): ReactNode {
  const { data: store } = api.useOne('/stores/{id}', { id: order.storeId });
  return store && <ShareOffer offer={order} store={store} />;
}

function OrderActions({ order }: { order: Dto['Order'] }): ReactNode {
  const { id, platform } = order;
  const navigate = useNavigate();
  return (
    <>
      <Actions
        of={order}
        offer={{
          edit: <LinkButton to={`/orders/${id}/edit`}>{t('Edit', '编辑')}</LinkButton>,
          copy: (
            <Action
              label={t('Copy', '复制')}
              run={async () => {
                const copy = await api.post('/orders/{id}/copy', { id });
                await navigate(`/orders/${copy.id}/edit`);
              }}
            />
          ),
          cancel: (
            <ConfirmedAction
              look="danger"
              label={t('Cancel the order', '取消订单')}
              explanation={t(
                'Whatever you have paid for it is refunded in full.',
                '已支付的款项将全额退回余额。',
              )}
              run={() => api.post('/orders/{id}/cancel', { id })}
            />
          ),
          close: (
            <ConfirmedAction
              look="danger"
              label={t('Close the order', '关闭订单')}
              explanation={t(
                'Unclaimed slots are refunded now, fee included. Running tasks go on.',
                '未领取的名额连同服务费立即退回，进行中的任务不受影响。',
              )}
              run={() => api.post('/orders/{id}/close', { id })}
            />
          ),
          pay: <PayOrder order={order} />,
        }}
      />
      {order.status === 'open' && <Share order={order} />}
      {order.status === 'open' && (
        <LinkButton look="primary" to={`/influencers?orderId=${id}&platform=${platform}`}>
          {t('Invite influencers', '邀请达人')}
        </LinkButton>
      )}
    </>
  );
}

export function OrderPage(): ReactNode {
  const id = useRecordId();
  return (
    <Loaded from={api.useOne('/orders/{id}', { id }, { pollSeconds: 8 })}>
      {(order) => (
        <Page
          title={order.title}
          parent={ordersLink}
          status={
            <>
              <Status is={order.status} />
              <RecordNumber id={order.id} />
            </>
          }
          extra={<OrderActions order={order} />}
        >
          {order.actions.includes('pay') && <Affordability total={order.total} />}
          {order.status === 'in_review' && (
            <Notice>
              {t(
                'Influencers see it as soon as our staff approve it.',
                '平台审核通过后，达人即可看到。',
              )}{' '}
              {reviewTime()}
            </Notice>
          )}
          <OrderDetails order={order}>
            <TaskTable
              title={t('Applicants and tasks', '报名与任务')}
              scope={{ orderId: id }}
              actions={quickTaskActions}
            />
          </OrderDetails>
        </Page>
      )}
    </Loaded>
  );
}
