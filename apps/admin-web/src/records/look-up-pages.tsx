import {
  dateTime,
  type Dto,
  LinkButton,
  Status,
  statusNames,
  t,
  useFilters,
  useRecordId,
} from '@tandian/ui';
import {
  createdTitle,
  ListTable,
  nothingFound,
  OrderTable,
  Page,
  PageTabs,
  personOf,
  StatusFilter,
  statusTitle,
  storeColumns,
  storeFilters,
  StoreForm,
  TaskTable,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../api';
import { For } from '../duties';
import type { Subject } from '../review/reasons';
import { AccountLink } from './case-frame';
import { cases } from './cases';
import { Timeline } from './timeline';

/** The list that each kind of record is found in, and what one of them is called. */
const shelves = {
  stores: { list: ['/stores', t('Stores', '门店')], one: t('Store', '门店详情') },
  bindings: {
    list: ['/stores?tab=bindings', t('Store claims', '门店认领')],
    one: t('Store claim', '认领详情'),
  },
  transfers: {
    list: ['/stores?tab=transfers', t('Store transfers', '门店转让')],
    one: t('Store transfer', '转让详情'),
  },
  channels: {
    list: ['/accounts?tab=channels', t('Channels', '达人账号')],
    one: t('Channel', '达人账号详情'),
  },
  orders: { list: ['/orders', t('Orders', '订单')], one: t('Order', '订单详情') },
  tasks: { list: ['/tasks', t('Tasks', '任务')], one: t('Task', '任务详情') },
} as const;

export function RecordPage({ of }: { of: Subject }): ReactNode {
  const id = useRecordId();
  const Case = cases[of];
  return (
    <Page title={shelves[of].one} parent={shelves[of].list}>
      <Case id={id} />
      {of === 'stores' && <OrderTable title={shelves.orders.list[1]} scope={{ storeId: id }} />}
      <Timeline id={id} />
    </Page>
  );
}

export function StoreTable({ ownerId }: { ownerId?: string }): ReactNode {
  const [{ status, q }] = useFilters<{ status: Dto['Store']['status']; q: string }>();
  return (
    <ListTable
      from={api.useList('/stores', { query: { status, q, ownerId } })}
      filters={storeFilters}
      columns={storeColumns}
      empty={nothingFound}
    />
  );
}

function Bindings(): ReactNode {
  const [{ status }] = useFilters<Dto['Binding']>();
  return (
    <ListTable
      from={api.useList('/bindings', { query: { status } })}
      filters={
        <StatusFilter
          options={statusNames(['in_review', 'approved', 'rejected', 'lost', 'cancelled'])}
        />
      }
      empty={nothingFound}
      columns={[
        [
          t('Store', '门店'),
          ({ id, storeName }) => <Link to={`/bindings/${id}`}>{storeName}</Link>,
        ],
        [t('Merchant', '申请人'), ({ merchantId }) => <AccountLink id={merchantId} />],
        [statusTitle, ({ status }) => <Status is={status} />],
        [createdTitle, ({ createdAt }) => dateTime(createdAt)],
      ]}
    />
  );
}

function Transfers(): ReactNode {
  const [{ status }] = useFilters<Dto['Transfer']>();
  return (
    <ListTable
      from={api.useList('/transfers', { query: { status } })}
      filters={
        <StatusFilter
          options={statusNames([
            'offered',
            'in_review',
            'approved',
            'rejected',
            'cancelled',
            'expired',
          ])}
        />
      }
      empty={nothingFound}
      columns={[
        [
          t('Store', '门店'),
          ({ id, storeName }) => <Link to={`/transfers/${id}`}>{storeName}</Link>,
        ],
        [
          t('From and to', '转出方与接收方'),
          ({ from, to }) => `${personOf(from)} → ${personOf(to)}`,
        ],
        [statusTitle, ({ status }) => <Status is={status} />],
        [createdTitle, ({ createdAt }) => dateTime(createdAt)],
      ]}
    />
  );
}

const listAStore = t('List a store', '收录门店');

export function StoresPage(): ReactNode {
  return (
    <Page
      title={shelves.stores.list[1]}
      extra={
        <For duty="reviewer">
          <LinkButton to="/stores/new">{listAStore}</LinkButton>
        </For>
      }
    >
      <PageTabs
        tabs={{
          stores: [t('All stores', '全部门店'), <StoreTable />],
          bindings: [shelves.bindings.list[1], <Bindings />],
          transfers: [shelves.transfers.list[1], <Transfers />],
        }}
      />
    </Page>
  );
}

export function ListStorePage(): ReactNode {
  const navigate = useNavigate();
  return (
    <Page title={listAStore} parent={shelves.stores.list}>
      <div className="narrow">
        <StoreForm
          submitLabel={t('List it, for its owner to claim', '收录，等待商家认领')}
          save={async (body) =>
            navigate(`/stores/${(await api.post('/stores', { body })).id}`, { replace: true })
          }
        />
      </div>
    </Page>
  );
}

export function OrdersPage(): ReactNode {
  return (
    <Page title={shelves.orders.list[1]}>
      <OrderTable />
    </Page>
  );
}

export function TasksPage(): ReactNode {
  return (
    <Page title={shelves.tasks.list[1]}>
      <TaskTable />
    </Page>
  );
}
