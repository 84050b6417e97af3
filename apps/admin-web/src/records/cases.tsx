import {
  Columns,
  ConfirmedAction,
  count,
  type Dto,
  Facts,
  Loaded,
  money,
  NotedAction,
  Notice,
  OutsideLink,
  Panel,
  Picture,
  platformNames,
  Rejection,
  Status,
  t,
  Verified,
} from '@tandian/ui';
import { OrderDetails, OrderTable, TaskTable } from '@tandian/ui/desktop';
import type { ComponentType, ReactNode } from 'react';
import { api } from '../api';
import type { Subject } from '../review/reasons';
import { keyed, type OnDecided, Refuse, verdicts } from '../review/verdicts';
import { AccountLink, CaseHead, type CaseProps } from './case-frame';
import { BindingCase, StoreCase, TransferCase } from './store-cases';
import { TaskCase } from './task-case';

function ApproveWithProof({
  channel: { id, proofCode, signals = [] },
  onDecided,
}: {
  channel: Dto['Channel'];
  onDecided: OnDecided;
}): ReactNode {
  return (
    <ConfirmedAction
      look="primary"
      label={t('Approve as verified', '验证归属并通过')}
      explanation={[
        t(
          `You have opened the profile, and its bio has the code ${proofCode}.`,
          `你已打开主页，并在简介中看到归属码 ${proofCode}。`,
        ),
        ...signals.map((it) => it.detail),
      ].join('\n')}
      done={t('Approved', '已通过')}
      run={() => api.post('/channels/{id}/approve', { id, body: { ownershipProven: true } })}
      {...keyed('v', onDecided)}
    />
  );
}

function channelVerdicts(channel: Dto['Channel'], onDecided: OnDecided): Record<string, ReactNode> {
  const { reject, approve } = verdicts('channels', channel.id, onDecided, channel.ownershipProven);
  const needsProof = channel.signals?.some(({ code }) => code === 'challenges_holder');
  return {
    reject,
    approve: (
      <>
        {!channel.ownershipProven && <ApproveWithProof {...{ channel, onDecided }} />}
        {!needsProof && approve}
      </>
    ),
  };
}

function ChannelCase({ id, onDecided }: CaseProps): ReactNode {
  const screenshot = t('Screenshot', '主页截图');
  const revoke = (
    <Refuse
      look="danger"
      label={t('Revoke', '撤销资格')}
      done={t('Revoked', '已撤销')}
      subject="channels"
      explanation={t(
        'The profile is freed, and its tasks that had no visit yet are cancelled. If it is someone else’s, its unpaid content needs a new approval.',
        '该主页将被释放，尚未到店的任务会被取消。若原因是无法证明归属，未结算的内容须重新人工审核。',
      )}
      send={(body) => api.post('/channels/{id}/revoke', { id, body })}
      onDone={onDecided}
    />
  );
  return (
    <Loaded from={api.useOne('/channels/{id}', { id })}>
      {(channel) => (
        <>
          <CaseHead
            title={platformNames[channel.platform]}
            status={<Status is={channel.status} />}
            of={channel}
            offer={{ revoke, ...channelVerdicts(channel, onDecided) }}
          />
          <Rejection of={channel.rejection} />
          {channel.status === 'in_review' && channel.followers === channel.approvedFollowers && (
            <Notice>
              {t(
                'The channel is approved already. Its owner asks you to look for the code.',
                '该账号已通过审核，达人申请验证主页归属。',
              )}
            </Notice>
          )}
          <Columns>
            <Panel title={t('What they say', '申报信息')}>
              <Facts
                of={[
                  [t('Influencer', '达人'), <AccountLink id={channel.accountId} />],
                  [t('Profile', '主页'), <OutsideLink to={channel.profileUrl} />],
                  [
                    t('Ownership', '归属'),
                    channel.ownershipProven ? (
                      <Verified />
                    ) : (
                      t(
                        `Look for ${channel.proofCode} in the bio`,
                        `请在主页简介中查找 ${channel.proofCode}`,
                      )
                    ),
                  ],
                  [t('Followers', '粉丝数'), count(channel.followers)],
                  [
                    t('Approved so far', '已认定粉丝数'),
                    channel.approvedFollowers !== null && count(channel.approvedFollowers),
                  ],
                ]}
              />
            </Panel>
            <Panel title={screenshot}>
              {channel.screenshotId ? (
                <Picture
                  id={channel.screenshotId}
                  album="/private-images"
                  size="full"
                  alt={screenshot}
                  className="whole"
                />
              ) : (
                <small>
                  {t('None was given. Open the profile to check.', '未上传截图，请打开主页核对。')}
                </small>
              )}
            </Panel>
          </Columns>
        </>
      )}
    </Loaded>
  );
}

const closeExplanation = t(
  'Its unclaimed slots are refunded. Those who have claimed are told, and can give up at no cost.',
  '未领取的名额将退款。已领取的达人会收到通知，放弃任务不扣信用分。',
);

function CampaignNotice({
  order: { campaign, status, actions, total },
}: {
  order: Dto['Order'];
}): ReactNode {
  if (!campaign) return null;
  const { id, stores, maxPerInfluencer: limit } = campaign;
  const whole = money({ ...total, amount: total.amount * stores });
  return (
    <Notice
      title={t(
        `A campaign with the same terms at ${stores} stores`,
        `多店活动：${stores} 家门店使用相同的要求`,
      )}
    >
      {t(`It cost ${whole} in all. `, `活动总额 ${whole}。`)}
      {limit && t(`One influencer can take ${limit} of them. `, `每位达人最多参加 ${limit} 家。`)}
      {status === 'in_review' &&
        t('Your decision applies to all of them.', '你的审核结果对全部门店生效。')}
      {actions.includes('close') && (
        <NotedAction
          optional
          look="danger"
          label={t('Close at every store', '关闭全部门店的招募')}
          explanation={closeExplanation}
          run={(body) => api.post('/campaigns/{id}/close', { id, body })}
        />
      )}
    </Notice>
  );
}

function OrderCase({ id, onDecided }: CaseProps): ReactNode {
  const close = (
    <NotedAction
      optional
      look="danger"
      label={t('Close the order', '关闭订单')}
      explanation={closeExplanation}
      run={(body) => api.post('/orders/{id}/close', { id, body })}
    />
  );
  return (
    <Loaded from={api.useOne('/orders/{id}', { id })}>
      {(order) => (
        <>
          <CaseHead
            title={order.title}
            status={
              <>
                <Status is={order.status} />
                <AccountLink id={order.merchantId} />
              </>
            }
            of={order}
            offer={{ close, ...verdicts('orders', id, onDecided) }}
          />
          <CampaignNotice order={order} />
          <OrderDetails order={order}>
            <TaskTable title={t('Tasks', '任务')} scope={{ orderId: id }} />
          </OrderDetails>
          {order.campaign && order.status === 'in_review' && (
            <OrderTable
              title={t('Its stores', '各店订单')}
              scope={{ campaignId: order.campaign.id }}
            />
          )}
        </>
      )}
    </Loaded>
  );
}

/** A record with its evidence and its decisions, the same on the workbench and when looked up. */
export const cases: Record<Subject, ComponentType<CaseProps>> = {
  stores: StoreCase,
  bindings: BindingCase,
  transfers: TransferCase,
  channels: ChannelCase,
  orders: OrderCase,
  tasks: TaskCase,
};
