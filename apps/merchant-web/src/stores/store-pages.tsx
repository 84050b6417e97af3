import {
  Action,
  Actions,
  Columns,
  ConfirmedAction,
  type Dto,
  LinkButton,
  Loaded,
  Notice,
  reviewTime,
  Status,
  t,
  useFilters,
  useRecordId,
} from '@tandian/ui';
import {
  ListTable,
  LocationWarnings,
  OrderTable,
  Page,
  PageTabs,
  storeColumns,
  StoreDetails,
  storeFilters,
  StoreForm,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api';
import { Activity } from '../team/activity';
import { WordWarning } from '../word-warning';
import { AddClerkToStores, Clerks } from './clerks';
import { Bindings, OfferTransfer, Transfers } from './ownership';

export const storesLink = ['/stores', t('Stores', '门店')] as const;

function MyStores(): ReactNode {
  const [{ status, q }] = useFilters<{ status: Dto['Store']['status']; q: string }>();
  return (
    <ListTable
      from={api.useList('/stores', { query: { status, q } })}
      filters={storeFilters}
      columns={storeColumns}
      empty={t('No stores. Add one, or import a list.', '暂无门店，可添加或批量导入。')}
    />
  );
}

export function StoresPage(): ReactNode {
  return (
    <Page
      title={storesLink[1]}
      extra={
        <>
          <AddClerkToStores />
          <LinkButton to="/stores/import">{t('Import', '批量导入')}</LinkButton>
          <LinkButton look="primary" to="/stores/new">
            {t('Add a store', '添加门店')}
          </LinkButton>
        </>
      }
    >
      <PageTabs
        tabs={{
          mine: [t('My stores', '我的门店'), <MyStores />],
          bindings: [t('Claim a listed store', '认领门店'), <Bindings />],
          transfers: [t('Transfers', '门店转让'), <Transfers />],
        }}
      />
    </Page>
  );
}

export function NewStorePage(): ReactNode {
  const navigate = useNavigate();
  return (
    <Page title={t('Add a store', '添加门店')} parent={storesLink}>
      <div className="narrow">
        <StoreForm
          NameRemark={WordWarning}
          submitLabel={t('Send for review', '提交审核')}
          save={async (body) => {
            const { id } = await api.post('/stores', { body });
            await navigate(`/stores/${id}`, { replace: true });
          }}
        />
      </div>
    </Page>
  );
}

export function EditStorePage(): ReactNode {
  const id = useRecordId();
  const navigate = useNavigate();
  return (
    <Loaded from={api.useOne('/stores/{id}', { id })}>
      {(store) => {
        const resubmits = store.actions.includes('resubmit');
        const corrects = store.actions.includes('correct');
        return (
          <Page title={t('Edit the store', '编辑门店')} parent={[`/stores/${id}`, store.name]}>
            <div className="narrow stack">
              {store.status !== 'in_review' && !resubmits && (
                <Notice>
                  {t(
                    'A new name, address, location or licence is reviewed. The present one stays in force meanwhile.',
                    '名称、地址、位置或执照的变更需要审核，审核期间原资料继续生效。',
                  )}
                </Notice>
              )}
              <StoreForm
                NameRemark={WordWarning}
                store={store}
                submitLabel={
                  resubmits ? t('Save and resubmit', '保存并重新提交') : t('Save', '保存')
                }
                save={async (body) => {
                  if (corrects) await api.post('/stores/{id}/correct', { id, body });
                  else await api.patch('/stores/{id}', { id, body });
                  if (resubmits) await api.post('/stores/{id}/resubmit', { id });
                  await navigate(`/stores/${id}`, { replace: true });
                }}
              />
            </div>
          </Page>
        );
      }}
    </Loaded>
  );
}

const storeActions = ({ id, actions }: Dto['Store']): Record<string, ReactNode> => ({
  [actions.includes('correct') ? 'correct' : 'edit']: (
    <LinkButton to={`/stores/${id}/edit`}>{t('Edit', '编辑')}</LinkButton>
  ),
  resubmit: (
    <Action
      label={t('Resubmit', '重新提交')}
      run={() => api.post('/stores/{id}/resubmit', { id })}
    />
  ),
  transfer: <OfferTransfer storeId={id} />,
  close: (
    <ConfirmedAction
      look="danger"
      label={t('Close the store', '关闭门店')}
      explanation={t(
        'This is for good. Its orders close, and their unclaimed slots are refunded.',
        '关闭后不可恢复。该门店的订单将关闭，未领取的名额会退款。',
      )}
      run={() => api.post('/stores/{id}/close', { id })}
    />
  ),
});

export function StorePage(): ReactNode {
  const id = useRecordId();
  return (
    <Loaded from={api.useOne('/stores/{id}', { id }, { pollSeconds: 15 })}>
      {(store) => (
        <Page
          title={store.name}
          parent={storesLink}
          status={<Status is={store.status} />}
          extra={
            <>
              <Actions of={store} offer={storeActions(store)} />
              {store.status === 'approved' && (
                <LinkButton look="primary" to={`/orders/new?storeId=${id}`}>
                  {t('New order', '发布订单')}
                </LinkButton>
              )}
            </>
          }
        >
          {store.status === 'in_review' && <Notice>{reviewTime()}</Notice>}
          {store.actions.includes('correct') && (
            <LocationWarnings of={store.pendingChange ?? store} />
          )}
          <Columns>
            <StoreDetails store={store} />
            {store.actions.includes('manage_clerks') && <Clerks id={id} />}
          </Columns>
          <OrderTable title={t('Orders', '订单')} scope={{ storeId: id }} />
          <Activity of="store" id={id} />
        </Page>
      )}
    </Loaded>
  );
}
