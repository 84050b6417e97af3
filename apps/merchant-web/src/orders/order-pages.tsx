import {
  Action,
  Actions,
  ConfirmedAction,
  type Dto,
  LinkButton,
  Loaded,
  Notice,
  RecordNumber,
  Status,
  t,
  useRecordId,
} from '@tandian/ui';
import { ShareOffer } from '@tandian/ui/customer';
import { OrderDetails, OrderTable, Page, TaskTable } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../api';
import { bulkTaskActions } from '../tasks/bulk-actions';
import { quickTaskActions } from '../tasks/task-pages';
import { Activity } from '../team/activity';
import { CampaignTable } from './campaign-table';
import { cancelExplanation, closeExplanation, Extend, WhatIsNext } from './order-steps';
import { PayOrder } from './pay-order';

export const ordersLink = ['/orders', t('Orders', '订单')] as const;

export function OrdersPage(): ReactNode {
  const campaigns = api.useList('/campaigns', { query: { limit: 5 } });
  return (
    <Page
      title={ordersLink[1]}
      extra={
        <LinkButton look="primary" to="/orders/new">
          {t('New order', '发布订单')}
        </LinkButton>
      }
    >
      {campaigns.data?.length ? (
        <>
          <CampaignTable from={campaigns} />
          <OrderTable
            title={t('Orders for one store', '单店订单')}
            scope={{ inCampaign: 'false' }}
          />
        </>
      ) : (
        <OrderTable />
      )}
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
          extend: (
            <Extend
              claimBy={order.claimBy}
              send={(body) => api.post('/orders/{id}/extend', { id, body })}
            />
          ),
          cancel: (
            <ConfirmedAction
              look="danger"
              label={t('Cancel the order', '取消订单')}
              explanation={cancelExplanation}
              run={() => api.post('/orders/{id}/cancel', { id })}
            />
          ),
          close: (
            <ConfirmedAction
              look="danger"
              label={t('Close the order', '关闭订单')}
              explanation={closeExplanation}
              run={() => api.post('/orders/{id}/close', { id })}
            />
          ),
          pay: <PayOrder order={order} />,
        }}
      />
      {order.paidAt && (
        <LinkButton to={`/receipts/orders/${id}`}>{t('Receipt', '收据')}</LinkButton>
      )}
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
          {order.campaign && (
            <Notice>
              {t(
                `This is one of ${order.campaign.stores} stores in a campaign. `,
                `这是多店活动中的一家门店，共 ${order.campaign.stores} 家。`,
              )}
              <Link to={`/campaigns/${order.campaign.id}`}>
                {t('See the campaign', '查看活动')}
              </Link>
            </Notice>
          )}
          <WhatIsNext of={order} />
          <OrderDetails order={order}>
            <TaskTable
              title={t('Applicants and tasks', '报名与任务')}
              scope={{ orderId: id }}
              actions={quickTaskActions}
              bulkActions={bulkTaskActions}
            />
          </OrderDetails>
          <Activity of="order" id={id} />
        </Page>
      )}
    </Loaded>
  );
}
