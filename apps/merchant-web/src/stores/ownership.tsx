import {
  Action,
  Actions,
  ConfirmedAction,
  Countdown,
  dateTime,
  type Dto,
  FormAction,
  reasonNames,
  Status,
  t,
  useFilters,
} from '@tandian/ui';
import { EvidenceAction, PhoneField } from '@tandian/ui/customer';
import {
  actionsTitle,
  createdTitle,
  ListTable,
  nothingFound,
  personOf,
  SearchFilter,
  statusTitle,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api';

const storeTitle = t('Store', '门店');

const outcomeOf = ({ status, rejection }: Dto['Binding'] | Dto['Transfer']): ReactNode => (
  <>
    <Status is={status} />
    <small>{rejection && `${reasonNames[rejection.reason]} ${rejection.note ?? ''}`}</small>
  </>
);

export function Bindings(): ReactNode {
  const [{ q }] = useFilters<{ q: string }>();
  return (
    <>
      <ListTable
        title={t('Listed stores without an owner', '待认领的门店')}
        from={api.useList('/unowned-stores', { query: { q } })}
        filters={<SearchFilter label={t('Search by name', '按名称搜索')} />}
        empty={nothingFound}
        columns={[
          [storeTitle, ({ name }) => name],
          [t('Address', '地址'), ({ city, address }) => `${city} ${address}`],
          [
            actionsTitle,
            ({ id: storeId }) => (
              <EvidenceAction
                label={t('This is mine', '认领')}
                textLabel={t('How we can tell that it is yours', '归属证明')}
                send={(evidence) => api.post('/bindings', { body: { storeId, evidence } })}
              />
            ),
          ],
        ]}
      />
      <ListTable
        title={t('My requests', '我的认领申请')}
        from={api.useList('/bindings')}
        empty={t('You have claimed no store.', '暂无认领申请。')}
        columns={[
          [storeTitle, ({ storeName }) => storeName],
          [statusTitle, outcomeOf],
          [createdTitle, ({ createdAt }) => dateTime(createdAt)],
          [
            actionsTitle,
            ({ id, actions }) => (
              <Actions
                of={{ actions }}
                offer={{
                  cancel: (
                    <Action
                      label={t('Take back', '撤回')}
                      run={() => api.post('/bindings/{id}/cancel', { id })}
                    />
                  ),
                }}
              />
            ),
          ],
        ]}
      />
    </>
  );
}

export function OfferTransfer({ storeId }: { storeId: string }): ReactNode {
  const navigate = useNavigate();
  return (
    <FormAction
      label={t('Transfer', '转让')}
      explanation={t(
        'The other merchant accepts, then our staff approve. Your orders for the store then close and refund to you, and its clerks are removed.',
        '对方接收并经平台审核后生效。届时该门店的订单将关闭并退款给你，店员将被移除。',
      )}
      initial={{ phone: '' }}
      submit={({ phone }) => api.post('/transfers', { body: { storeId, phone } })}
      onDone={() => navigate('/stores?tab=transfers')}
    >
      {(field) => (
        <PhoneField {...field('phone')} label={t('The new owner’s phone', '接收方手机号')} />
      )}
    </FormAction>
  );
}

const transferActions = (id: string): Record<string, ReactNode> => ({
  accept: (
    <Action
      look="primary"
      label={t('Accept', '接收')}
      done={t('Accepted. Our staff decide next.', '已接收，等待平台审核。')}
      run={() => api.post('/transfers/{id}/accept', { id })}
    />
  ),
  cancel: (
    <ConfirmedAction
      label={t('Back out', '取消转让')}
      explanation={t('The store stays with its present owner.', '门店仍归原商家所有。')}
      run={() => api.post('/transfers/{id}/cancel', { id })}
    />
  ),
});

export function Transfers(): ReactNode {
  return (
    <ListTable
      from={api.useList('/transfers', {}, { pollSeconds: 15 })}
      empty={t('No transfers. Start one from a store’s page.', '暂无转让。可在门店详情页发起。')}
      columns={[
        [storeTitle, ({ storeName }) => storeName],
        [t('From', '转出方'), ({ from }) => personOf(from)],
        [t('To', '接收方'), ({ to }) => personOf(to)],
        [statusTitle, outcomeOf],
        [t('Time to accept', '接收期限'), ({ dueAt }) => dueAt && <Countdown to={dueAt} />],
        [
          actionsTitle,
          (transfer) => <Actions of={transfer} offer={transferActions(transfer.id)} />,
        ],
      ]}
    />
  );
}
