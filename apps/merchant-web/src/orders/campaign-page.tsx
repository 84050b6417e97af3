import {
  Actions,
  Columns,
  ConfirmedAction,
  dateTime,
  type Dto,
  Facts,
  LinkButton,
  Loaded,
  Panel,
  Rejection,
  Status,
  t,
  Terms,
  useRecordId,
} from '@tandian/ui';
import {
  endFact,
  OrderTable,
  Page,
  PageTabs,
  priceFacts,
  Progress,
  TaskTable,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { ReturnOnSpend } from '../results/return-on-spend';
import { bulkTaskActions } from '../tasks/bulk-actions';
import { quickTaskActions } from '../tasks/task-pages';
import { Activity } from '../team/activity';
import { ordersLink } from './order-pages';
import { cancelExplanation, closeExplanation, Extend, WhatIsNext } from './order-steps';
import { PayOrder } from './pay-order';

type Props = { campaign: Dto['Campaign'] };

function CampaignActions({ campaign }: Props): ReactNode {
  const { id, claimBy } = campaign;
  return (
    <Actions
      of={campaign}
      offer={{
        edit: <LinkButton to={`/campaigns/${id}/edit`}>{t('Edit', '编辑')}</LinkButton>,
        extend: (
          <Extend
            claimBy={claimBy}
            send={(body) => api.post('/campaigns/{id}/extend', { id, body })}
          />
        ),
        cancel: (
          <ConfirmedAction
            look="danger"
            label={t('Cancel the campaign', '取消活动')}
            explanation={cancelExplanation}
            run={() => api.post('/campaigns/{id}/cancel', { id })}
          />
        ),
        close: (
          <ConfirmedAction
            look="danger"
            label={t('Close at every store', '关闭全部门店的招募')}
            explanation={closeExplanation}
            run={() => api.post('/campaigns/{id}/close', { id })}
          />
        ),
        pay: <PayOrder order={campaign} />,
      }}
    />
  );
}

function TermsAndPrice({ campaign }: Props): ReactNode {
  const { orderIds, maxPerInfluencer, paidAt, openedAt } = campaign;
  return (
    <Columns>
      <Panel title={t('Terms', '订单要求')}>
        <Terms of={campaign} />
      </Panel>
      <Panel title={t('Price and dates', '费用与时间')}>
        <Facts
          of={[
            ...priceFacts(campaign, orderIds.length),
            [
              t('Most stores for one influencer', '每人最多参加'),
              maxPerInfluencer && t(String(maxPerInfluencer), `${maxPerInfluencer} 家`),
            ],
            [t('Paid', '支付时间'), paidAt && dateTime(paidAt)],
            [t('Opened', '上线时间'), openedAt && dateTime(openedAt)],
            endFact(campaign),
          ]}
        />
      </Panel>
    </Columns>
  );
}

function Running({ campaign }: Props): ReactNode {
  const scope = { campaignId: campaign.id };
  const progress = api.useOne('/campaigns/{id}/progress', { id: campaign.id }, { pollSeconds: 15 });
  return (
    <>
      <Progress of={campaign} from={progress} />
      <PageTabs
        tabs={{
          tasks: [
            t('Applicants and tasks', '报名与任务'),
            <TaskTable scope={scope} actions={quickTaskActions} bulkActions={bulkTaskActions} />,
          ],
          results: [t('Results', '效果'), <ReturnOnSpend scope={scope} />],
          stores: [t('Stores', '各店订单'), <OrderTable scope={scope} />],
          terms: [t('Terms', '要求与费用'), <TermsAndPrice campaign={campaign} />],
        }}
      />
    </>
  );
}

export function CampaignPage(): ReactNode {
  const id = useRecordId();
  return (
    <Loaded from={api.useOne('/campaigns/{id}', { id }, { pollSeconds: 8 })}>
      {(campaign) => (
        <Page
          title={campaign.title}
          parent={ordersLink}
          status={<Status is={campaign.status} />}
          extra={<CampaignActions campaign={campaign} />}
        >
          <WhatIsNext of={campaign} />
          <Rejection of={campaign.rejection} />
          {campaign.openedAt ? (
            <Running campaign={campaign} />
          ) : (
            <>
              <TermsAndPrice campaign={campaign} />
              <OrderTable title={t('Stores', '各店订单')} scope={{ campaignId: id }} />
            </>
          )}
          <Activity of="order" id={campaign.orderIds[0] ?? ''} />
        </Page>
      )}
    </Loaded>
  );
}
