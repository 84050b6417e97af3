import {
  Action,
  Columns,
  dateTime,
  type Dto,
  Evidence,
  Facts,
  FormAction,
  Loaded,
  NotedAction,
  Panel,
  Picture,
  Rejection,
  Status,
  t,
} from '@tandian/ui';
import {
  LocationFields,
  locationFrom,
  locationValuesOf,
  personOf,
  StoreDetails,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { approveLabel, keyed, type OnDecided, verdicts } from '../review/verdicts';
import { AccountLink, CaseHead, type CaseProps } from './case-frame';
import { StoreChange } from './store-change';

const sanctions = (id: string): Record<string, ReactNode> => ({
  suspend: (
    <NotedAction
      label={t('Suspend', '停用')}
      explanation={t(
        'Its orders close, and their unclaimed slots are refunded.',
        '该门店的订单将关闭，未领取的名额会退款。',
      )}
      run={(body) => api.post('/stores/{id}/suspend', { id, body })}
    />
  ),
  reinstate: (
    <Action label={t('Reinstate', '恢复')} run={() => api.post('/stores/{id}/reinstate', { id })} />
  ),
});

function MovePin({ store }: { store: Dto['Store'] }): ReactNode {
  const inReview = store.pendingChange ?? store;
  return (
    <FormAction
      label={t('Move the pin', '修正位置')}
      explanation={`${inReview.city} ${inReview.address}`}
      initial={locationValuesOf(inReview)}
      submit={(values) =>
        api.post('/stores/{id}/move-pin', {
          id: store.id,
          body: { location: locationFrom(values) },
        })
      }
    >
      {(field) => <LocationFields field={field} city={inReview.city} address={inReview.address} />}
    </FormAction>
  );
}

/** Names the revision that is on the screen, since the owner may be correcting the store. */
function Approve({
  store: { id, revision },
  onDecided,
}: {
  store: Dto['Store'];
  onDecided: OnDecided;
}): ReactNode {
  return (
    <Action
      look="primary"
      label={approveLabel}
      done={t('Approved', '已通过')}
      run={() => api.post('/stores/{id}/approve', { id, body: { revision } })}
      {...keyed('a', onDecided)}
    />
  );
}

export function StoreCase({ id, onDecided }: CaseProps): ReactNode {
  return (
    <Loaded from={api.useOne('/stores/{id}', { id })}>
      {(store) => {
        const { licencePhotoId } = store.pendingChange ?? store;
        const licence = t('Licence', '营业执照');
        return (
          <>
            <CaseHead
              title={store.name}
              status={<Status is={store.status} />}
              of={store}
              offer={{
                ...sanctions(id),
                move_pin: <MovePin store={store} />,
                ...verdicts('stores', id, onDecided),
                approve: <Approve store={store} onDecided={onDecided} />,
              }}
            />
            <Columns>
              <>
                <StoreChange store={store} />
                <StoreDetails store={{ ...store, pendingChange: null }} />
              </>
              <Panel title={t('Owner and licence', '商家与执照')}>
                <Facts
                  of={[
                    [
                      t('Owner', '商家'),
                      store.ownerId ? <AccountLink id={store.ownerId} /> : t('None yet', '待认领'),
                    ],
                    [t('Entered', '录入时间'), dateTime(store.createdAt)],
                    [licence, !licencePhotoId && t('No photo was given', '未上传照片')],
                  ]}
                />
                {licencePhotoId && (
                  <Picture
                    id={licencePhotoId}
                    album="/private-images"
                    size="full"
                    alt={licence}
                    className="whole"
                  />
                )}
              </Panel>
            </Columns>
          </>
        );
      }}
    </Loaded>
  );
}

function StoreInQuestion({ id }: { id: string }): ReactNode {
  return (
    <Loaded from={api.useOne('/stores/{id}', { id })}>
      {(store) => <StoreDetails store={store} />}
    </Loaded>
  );
}

export function BindingCase({ id, onDecided }: CaseProps): ReactNode {
  return (
    <Loaded from={api.useOne('/bindings/{id}', { id })}>
      {(binding) => (
        <>
          <CaseHead
            title={binding.storeName}
            status={<Status is={binding.status} />}
            of={binding}
            offer={verdicts('bindings', id, onDecided)}
          />
          <Rejection of={binding.rejection} />
          <Columns>
            <Panel title={t('Evidence', '证明材料')}>
              <Evidence of={binding.evidence} album="/private-images">
                <AccountLink id={binding.merchantId} /> · {dateTime(binding.createdAt)}
              </Evidence>
            </Panel>
            <StoreInQuestion id={binding.storeId} />
          </Columns>
        </>
      )}
    </Loaded>
  );
}

export function TransferCase({ id, onDecided }: CaseProps): ReactNode {
  return (
    <Loaded from={api.useOne('/transfers/{id}', { id })}>
      {(transfer) => (
        <>
          <CaseHead
            title={transfer.storeName}
            status={<Status is={transfer.status} />}
            of={transfer}
            offer={verdicts('transfers', id, onDecided)}
          />
          <Rejection of={transfer.rejection} />
          <Columns>
            <Panel title={t('Transfer', '转让信息')}>
              <Facts
                of={[
                  [
                    t('From', '转出方'),
                    <Link to={`/accounts/${transfer.from.id}`}>{personOf(transfer.from)}</Link>,
                  ],
                  [
                    t('To', '接收方'),
                    <Link to={`/accounts/${transfer.to.id}`}>{personOf(transfer.to)}</Link>,
                  ],
                  [t('Offered', '发起时间'), dateTime(transfer.createdAt)],
                ]}
              />
            </Panel>
            <StoreInQuestion id={transfer.storeId} />
          </Columns>
        </>
      )}
    </Loaded>
  );
}
